case 24.301 6.5.4.2 The UE leaves an uplink filter among its own

use registered-and-connected on A
user allocate-bearer 5 eps-qos=8 tft=create,0;uplink;10;protocol:17
expect BEARER-RESOURCE-ALLOCATION-REQUEST
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=6
    tft=create,1;uplink;10;protocol:17,2;downlink;11;protocol:17
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-ACCEPT
user modify-bearer 6 tft=delete-filters,1
observe refused modify-bearer invalid
user modify-bearer 6 tft=replace-filters,1;downlink;10;protocol:6
observe refused modify-bearer invalid
user modify-bearer 6 tft=replace-filters,2;downlink;11;protocol:6
expect BEARER-RESOURCE-MODIFICATION-REQUEST
