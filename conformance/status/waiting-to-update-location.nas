case 24.008 4.4.4.9 A location update waits for the answer, the release and T3211, and at last for T3212
variant periodic t3212=30min last=T3212 left=30min
variant never t3212=0s last=attempts-used-up left=none

cell A geran lac=1 t3212=$t3212 serving
cell B geran lac=2
ue mode=cs
check cs-waiting=none
power on
expect LOCATION-UPDATING-REQUEST
repeat 3
    check cs-waiting=update,answer cs-waiting-end=20s cs-waiting-clause=24.008:4.4.4.1
    send LOCATION-UPDATING-REJECT cause=17
    check cs-waiting=update,rejected:17 cs-waiting-clause=24.008:4.4.4.7
    release
    check cs-waiting=update,T3211 cs-waiting-end=15s cs-waiting-clause=24.008:4.4.4.9
    expect LOCATION-UPDATING-REQUEST after 15s
end
release
check cs-waiting=update,$last cs-waiting-end=$left
cells A=off B=serving
expect LOCATION-UPDATING-REQUEST
use cs-accept-update
release
check eps-waiting=none gprs-waiting=none cs-waiting=none
