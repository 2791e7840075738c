case 24.301 9.9.3.17 An unassigned identity type asks for the IMSI, before security too

vary type in 0 5 6 7
use attaching
send IDENTITY-REQUEST identity-type=$type plain
expect IDENTITY-RESPONSE mobile-identity=IMSI-1
