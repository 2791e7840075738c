case 24.301 5.4.4.3 The UE gives the identity asked for

ue imeisv=3520990017614823
use registered-and-connected
send IDENTITY-REQUEST identity-type=imsi
expect IDENTITY-RESPONSE mobile-identity=IMSI-1
observe notice imsi-requested
send IDENTITY-REQUEST identity-type=imei
expect IDENTITY-RESPONSE mobile-identity=imei:352099001761480
send IDENTITY-REQUEST identity-type=imeisv
expect IDENTITY-RESPONSE mobile-identity=imeisv:3520990017614823
send IDENTITY-REQUEST identity-type=tmsi
expect IDENTITY-RESPONSE mobile-identity=tmsi:00000001
