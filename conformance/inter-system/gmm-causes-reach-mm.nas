case inter-system In mode II, a failed first update after LTE makes MM update (TS 24.008 4.7.5.1.4)

variant 9 cause=9
variant 10 cause=10
variant 22 cause=22
use on-lte mode=cs-ps t3412=1h
release
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST
integrity ps
if 22
    send ROUTING-AREA-UPDATE-REJECT cause=$cause t3346=10min
else
    send ROUTING-AREA-UPDATE-REJECT cause=$cause
    expect GMM:ATTACH-REQUEST
end
expect LOCATION-UPDATING-REQUEST location-updating-type=normal
