case inter-system A bearer that the SGSN has not seen ends ISR (TS 24.301 6.1.5)

variant modified
variant added
use isr-active
cells U=off A=serving
use service-request
if modified
    send MODIFY-EPS-BEARER-CONTEXT-REQUEST
    expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT
    check T3312=stopped
else
    send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST
    expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-ACCEPT
end
release
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST p-tmsi-type=mapped
