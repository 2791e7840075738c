case 24.301 5.6.1.5 After a reject a connection carries messages only if it did before, and the UE is still updated

variant from-idle cause=18
variant connected cause=18
variant not-updated cause=13
cell U utran rai=RAI-1
ue mode=cs-ps
use registered-and-connected
if from-idle
    release
end
user call
expect EXTENDED-SERVICE-REQUEST
send SERVICE-REJECT cause=$cause
user send-generic hex=4008
if connected
    expect UPLINK-GENERIC-NAS-TRANSPORT
else
    observe refused send no-such-connection
end
