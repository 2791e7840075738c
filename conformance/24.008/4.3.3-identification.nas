case 24.008 4.3.3 The MS gives the identity asked for, or says it has none

ue imeisv=IMEISV-1
use cs-updating rat=geran
send MM:IDENTITY-REQUEST identity-type=imsi
expect MM:IDENTITY-RESPONSE mobile-identity=IMSI-1
send MM:IDENTITY-REQUEST identity-type=tmsi
expect MM:IDENTITY-RESPONSE mobile-identity=TMSI-1
send MM:IDENTITY-REQUEST identity-type=imeisv
expect MM:IDENTITY-RESPONSE mobile-identity=IMEISV-1
send raw 051802
expect MM:IDENTITY-RESPONSE mobile-identity.type=imei
send MM:IDENTITY-REQUEST identity-type=5
expect MM:IDENTITY-RESPONSE mobile-identity.type=none
