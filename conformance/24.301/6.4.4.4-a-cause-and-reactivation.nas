case 24.301 6.4.4.4 a The user hears why the last connection ended, and cause #39 brings it back

use two-pdns
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=5
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=6 cause=39
observe bearer-deactivated 6 39
expect DETACH-REQUEST
send DETACH-ACCEPT
expect ATTACH-REQUEST
use accept-attach
expect PDN-CONNECTIVITY-REQUEST apn=ims
