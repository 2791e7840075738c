case 24.301 5.5.1.2.2 An emergency attach gives nothing of a USIM that was removed

vary mode in ps cs-ps
ue mode=$mode imeisv=3520990017614823
use registered on A
usim remove
expect DETACH-REQUEST
release
user connect emergency=yes
use attach-request mode=$mode type=eps-emergency-attach id=imei:352099001761480 guti-type=absent
send IDENTITY-REQUEST identity-type=imsi
expect IDENTITY-RESPONSE mobile-identity=none
