case 24.301 5.5.1.2.6 With no usable default bearer the UE detaches, and tries again later

use attaching
use secure
send ATTACH-ACCEPT containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=0
expect DETACH-REQUEST detach-type=eps-detach
send DETACH-ACCEPT
release
expect ATTACH-REQUEST after 10s
