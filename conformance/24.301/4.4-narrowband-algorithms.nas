case 24.301 4.4.4, 4.4.5 In NB-S1 mode each algorithm protects signalling and data, both ways

variant snow-3g algorithms=eea1,eia1
variant aes algorithms=eea2,eia2
variant zuc algorithms=eea3,eia3
vary mode in ps cs-ps
use s1-ue mode=$mode s1=nb
use attaching

1  use secure algorithms=$algorithms
   send ATTACH-ACCEPT eps-network-feature-support.cp-ciot=1
   expect ATTACH-COMPLETE header=ciphered count=1
2  send IDENTITY-REQUEST bad-mac
   silence
   send IDENTITY-REQUEST
   expect IDENTITY-RESPONSE header=ciphered count=2 mobile-identity=IMSI-1
   release
3  use s1-data-request s1=nb
   send ESM-DATA-TRANSPORT ebi=5 user-data-container=0x030405
   observe payload 0x030405
   user send-data 5 hex=0607
   expect ESM-DATA-TRANSPORT header=ciphered count=4 ebi=5 user-data-container=0x0607
