case 24.301 6.5.1.2 and 6.5.1.4.3 A connection from a WLAN is a handover, until cause #54

use registered-and-connected on A
user connect ims handover=yes
expect PDN-CONNECTIVITY-REQUEST request-type=handover
send PDN-CONNECTIVITY-REJECT cause=54 back-off-timer-value=1h
user connect ims handover=yes
expect PDN-CONNECTIVITY-REQUEST request-type=initial-request
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=6
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=6
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT
user connect ims handover=yes
expect PDN-CONNECTIVITY-REQUEST request-type=handover
if built emergency
    user connect emergency=yes handover=yes
    expect PDN-CONNECTIVITY-REQUEST request-type=handover-of-emergency-bearer-services apn=absent
end
