case 24.301 5.4.3 In NB-S1 mode: null algorithms, altered capabilities, the IMEISV and IMEI, and a new COUNT

vary mode in ps cs-ps
use s1-ue mode=$mode s1=nb
ue imeisv=3520990017614823
use attaching
use authentication

1  send SECURITY-MODE-COMMAND algorithms=eea0,eia0
   expect SECURITY-MODE-REJECT header=plain cause=24|23
2  send SECURITY-MODE-COMMAND replayed-ue-security-capabilities=0x8020
   expect SECURITY-MODE-REJECT header=plain cause=23
3  send SECURITY-MODE-COMMAND algorithms=eea0,eia2 imeisv-request=requested
   expect SECURITY-MODE-COMPLETE header=ciphered-new-context count=0 imeisv=3520990017614823
       others=absent
   send ATTACH-ACCEPT eps-network-feature-support.cp-ciot=1
   expect ATTACH-COMPLETE header=ciphered count=1
4  send IDENTITY-REQUEST identity-type=imeisv
   expect IDENTITY-RESPONSE header=ciphered count=2 mobile-identity=imeisv:3520990017614823
   send IDENTITY-REQUEST identity-type=imei
   expect IDENTITY-RESPONSE header=ciphered count=3 mobile-identity=imei:352099001761480
5  use authentication
   send SECURITY-MODE-COMMAND
   expect SECURITY-MODE-COMPLETE header=ciphered-new-context count=0 others=absent
   send IDENTITY-REQUEST
   expect IDENTITY-RESPONSE header=ciphered count=1 mobile-identity=IMSI-1
