case 24.008 4.3.4.3 After AUTHENTICATION REJECT a detach still ends by T3220 (4.3.2.5)

use cs-idle
user detach
expect IMSI-DETACH-INDICATION
check mm=IMSI-DETACH-INITIATED T3220=5s
send MM:AUTHENTICATION-REJECT
check mm=IMSI-DETACH-INITIATED T3240=stopped
observe release cs after 5s
check mm=MM-IDLE.NO-IMSI
