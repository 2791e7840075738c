case 24.301 9.9.4.11 An IP connection takes no MTU from the container for non-IP links

use registered-and-connected
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=5 pco=0x800010020578
expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=5 pco=0x800015020080
expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT
check bearer-5.mtu=1400
