case 24.301 6.5.2.1 The UE may disconnect from a PDN while T3396 runs for its APN

use two-pdns
user allocate-bearer 6 eps-qos=1 tft=create,0;both;10;protocol:17
expect BEARER-RESOURCE-ALLOCATION-REQUEST
send BEARER-RESOURCE-ALLOCATION-REJECT cause=26 back-off-timer-value=1h
check T3396=1h
user disconnect ims
expect PDN-DISCONNECT-REQUEST linked-ebi=6
