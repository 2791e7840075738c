case 24.008 6.1.3.1.3.3 Cause #51 holds one PDP type, and cause #66 every type

vary cause in 51 66

cell A utran rai=RAI-1
use pdp-context on A
user connect ims pdn-type=ipv4
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-REJECT cause=$cause
silence 1d
user connect ims pdn-type=ipv4
observe refused connect back-off
user connect ims pdn-type=ipv6
if $cause=51
    expect ACTIVATE-PDP-CONTEXT-REQUEST requested-pdp-address=ipv6
else
    observe refused connect back-off
end
