case 24.301 5.4.4.3 The UE gives the identity asked for

vary mode in ps cs-ps
ue mode=$mode imeisv=3520990017614823
use registered-and-connected ms-identity=TMSI-2
send IDENTITY-REQUEST identity-type=imsi
expect IDENTITY-RESPONSE header=ciphered mobile-identity=IMSI-1 others=absent
observe notice imsi-requested
send IDENTITY-REQUEST identity-type=imei
expect IDENTITY-RESPONSE header=ciphered mobile-identity=imei:352099001761480 others=absent
send IDENTITY-REQUEST identity-type=imeisv
expect IDENTITY-RESPONSE header=ciphered mobile-identity=imeisv:3520990017614823 others=absent
send IDENTITY-REQUEST identity-type=tmsi
expect IDENTITY-RESPONSE header=ciphered mobile-identity=tmsi:00000001 others=absent
