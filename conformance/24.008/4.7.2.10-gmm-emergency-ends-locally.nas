case 24.008 4.7.2.10 After an emergency context ends locally, extended DRX waits for the next update

use gmm-cells
ue extended-drx=0x25
use gprs-registered-and-connected on A extended-drx-parameters=0x13
user connect emergency=yes
observe extended-drx none
expect ACTIVATE-PDP-CONTEXT-REQUEST request-type=emergency
send ACTIVATE-PDP-CONTEXT-ACCEPT
user release-bearer 5
expect DEACTIVATE-PDP-CONTEXT-REQUEST
repeat 4
    expect DEACTIVATE-PDP-CONTEXT-REQUEST after 8s
end
observe bearer-deactivated 5 after 8s
observe no extended-drx edrx-value 3
release
cells A=off B=serving
expect ROUTING-AREA-UPDATE-REQUEST pdp-context-status=none extended-drx-parameters=0x25
use gmm-accept-update extended-drx-parameters=0x13
observe extended-drx edrx-value 3
