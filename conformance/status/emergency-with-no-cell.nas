case 23.122 4.4.3.1 A UE that loses its cell in an emergency searches, as its status says

use registered-and-connected on A
user connect emergency=yes
expect PDN-CONNECTIVITY-REQUEST
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=6 apn=sos
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
release
cells A=off
check eps-reason=no-cell eps-next-try=30s
observe search
observe search after 30s
user release-bearer 6
observe bearer-deactivated 6
