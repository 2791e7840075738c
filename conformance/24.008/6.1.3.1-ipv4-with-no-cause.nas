case 24.008 6.1.3.1 After IPv4 with no cause, IPv6 is asked for only if the user wants it

cell A utran rai=RAI-1
use gprs-registered-and-connected on A
user connect iot
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT pdp-address=10.0.0.5
silence
user connect iot pdn-type=ipv6
expect ACTIVATE-PDP-CONTEXT-REQUEST apn=iot requested-pdp-address=0x0157
