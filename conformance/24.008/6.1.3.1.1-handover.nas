case 24.008 6.1.3.1.1 A connection from a WLAN is a handover

cell A utran rai=RAI-1
use gprs-registered-and-connected on A
user connect ims handover=yes
expect ACTIVATE-PDP-CONTEXT-REQUEST request-type=handover
