case 24.301 6.5.1.1 and 6.5.1.2 An emergency connection has no APN, ignores T3396, and is the only one

use registered-and-connected on A
user allocate-bearer 5 eps-qos=1 tft=create,0;both;10;protocol:17
expect BEARER-RESOURCE-ALLOCATION-REQUEST
send BEARER-RESOURCE-ALLOCATION-REJECT cause=26 back-off-timer-value=1h
user connect sos emergency=yes
expect PDN-CONNECTIVITY-REQUEST request-type=emergency apn=absent
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST apn=sos
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
check T3396=1h bearer-6.emergency=yes
user connect emergency=yes
observe refused connect already-connected

# 6.4.4.3: with only that one left, the UE is attached for emergencies alone.
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=5
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT
user connect ims
observe refused connect limited-service
