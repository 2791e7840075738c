case 24.008 6.1.3.1.1 In 2G the MS deactivates a context whose LLC SAPI it cannot use

cell A geran rai=RAI-1
use gprs-registered on A
user connect iot
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT negotiated-llc-sapi=0x1
expect DEACTIVATE-PDP-CONTEXT-REQUEST tear-down-indicator=1
send DEACTIVATE-PDP-CONTEXT-ACCEPT
check bearers=none
