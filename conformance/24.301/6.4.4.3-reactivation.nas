case 24.301 6.4.4.3 Cause #39 stops T3396, and the UE asks for the connection again

vary mode in ps cs-ps
ue mode=$mode
use two-pdns
if built bearer-resources
    user allocate-bearer 6 eps-qos=1 tft=create,0;both;10;protocol:17
    expect BEARER-RESOURCE-ALLOCATION-REQUEST
    send BEARER-RESOURCE-ALLOCATION-REJECT cause=26 back-off-timer-value=1h
end
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=6 cause=39
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT ebi=6 pti=0 header=ciphered others=absent
expect PDN-CONNECTIVITY-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    request-type=initial-request pdn-type=ipv4v6 apn=ims pco=present
check T3396=stopped
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=6
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=6 pti=0 header=ciphered others=absent
check apns=internet,ims
