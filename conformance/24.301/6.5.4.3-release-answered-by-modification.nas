case 24.301 6.5.4.3 The user hears that a bearer it wanted gone has only been modified

needs bearer-resources
use registered-and-connected on A
use dedicated-bearer
user release-bearer 7
expect BEARER-RESOURCE-MODIFICATION-REQUEST
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=7
observe refused release-bearer
expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT
check bearers=5,7 T3481=stopped
