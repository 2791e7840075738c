case 24.301 6.4.4.3 Cause #39 stops T3396, and the UE asks for the connection again

use two-pdns
user allocate-bearer 6 eps-qos=1 tft=create,0;both;10;protocol:17
expect BEARER-RESOURCE-ALLOCATION-REQUEST
send BEARER-RESOURCE-ALLOCATION-REJECT cause=26 back-off-timer-value=1h
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=6 cause=39
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT
expect PDN-CONNECTIVITY-REQUEST apn=ims
check T3396=stopped
