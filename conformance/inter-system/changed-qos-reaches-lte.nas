case inter-system A QoS that 3G has changed replaces the one from LTE (TS 24.301 6.1.4)

vary changed in yes no

use on-lte
use redirect
expect ROUTING-AREA-UPDATE-REQUEST
use accept-rau
if $changed=yes
    send MODIFY-PDP-CONTEXT-REQUEST ti-value=0 ti-flag=1
        new-qos=traffic-class:interactive,handling-priority:3,mbr-ul:64kbps,mbr-dl:384kbps
    expect MODIFY-PDP-CONTEXT-ACCEPT
end
release
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST
if $changed=yes
    check bearer-5.eps-qos=8 bearer-5.apn-ambr=dl:384kbps,ul:64kbps
else
    check bearer-5.eps-qos=9
end
