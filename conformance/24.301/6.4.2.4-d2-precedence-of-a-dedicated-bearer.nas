case 24.301 6.4.2.4 d 2 The dedicated bearer whose precedence is taken is released

use registered-and-connected on A
use dedicated-bearer
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=8 tft=create,2;both;10;protocol:6
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-ACCEPT ebi=8
expect BEARER-RESOURCE-MODIFICATION-REQUEST eps-bearer-identity-for-packet-filter=7
    traffic-flow-aggregate=delete-filters,1 cause=36
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=7
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT ebi=7
check bearers=5,8
