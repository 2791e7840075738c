case 24.301 9.9.4.2 An APN-AMBR with the reserved code counts as absent

use registered-and-connected
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=5 apn-ambr=dl:384kbps,ul:64kbps
expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=5 apn-ambr=0x4000
expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT
check bearer-5.apn-ambr=dl:384kbps,ul:64kbps
