case 24.301 6.5.3, 6.5.4 Only a UE that has these procedures asks for bearer resources

variant allocate request=allocate-bearer message=BEARER-RESOURCE-ALLOCATION
variant modify request=modify-bearer message=BEARER-RESOURCE-MODIFICATION
use registered-and-connected
if allocate
    user allocate-bearer 5 eps-qos=1 tft=create,0;both;10;protocol:17
else
    user modify-bearer 5 tft=add-filters,0;both;10;protocol:17
end
if built bearer-resources
    expect ${message}-REQUEST
else
    observe refused $request not-supported
    # 7.3.1 c and d: its PTI is not in use.
    send ${message}-REJECT pti=9 cause=26 back-off-timer-value=1h
    check T3396=stopped bearers=5
    silence 1min
end
