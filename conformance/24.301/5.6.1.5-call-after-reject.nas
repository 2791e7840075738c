case 24.301 5.6.1.5 After these causes a call finds its own cell

vary cause in 9 10 12 15 40 111
cell U utran rai=RAI-1
ue mode=cs-ps
use registered
cells U=suitable
user call
expect EXTENDED-SERVICE-REQUEST
send SERVICE-REJECT cause=$cause
observe no refused
check cell=U
if expect CM-SERVICE-REQUEST on U
else
    expect LOCATION-UPDATING-REQUEST on U
end
if expect ROUTING-AREA-UPDATE-REQUEST on U
else
    expect GMM:ATTACH-REQUEST on U
end
