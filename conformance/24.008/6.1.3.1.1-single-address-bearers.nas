case 24.008 6.1.3.1.1 After cause #52 the MS asks for the other IP version, and after #50 it does not

vary cause in 50 52

cell A utran rai=RAI-1
use pdp-context on A
user connect ims
expect ACTIVATE-PDP-CONTEXT-REQUEST requested-pdp-address=ipv4v6
send ACTIVATE-PDP-CONTEXT-ACCEPT pdp-address=10.0.0.6 cause=$cause
if $cause=52
    expect ACTIVATE-PDP-CONTEXT-REQUEST apn=ims requested-nsapi=7 requested-pdp-address=ipv6
else
    user connect ims pdn-type=ipv6
    observe refused connect already-connected
    silence
end
