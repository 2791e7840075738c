case 24.008 4.4.4.9 e Four unanswered updates leave the next to T3212

vary rat in utran geran
use cs-updating rat=$rat t3212=6min
repeat 3
    observe release cs after 20s
    expect LOCATION-UPDATING-REQUEST after 15s mobile-identity=IMSI-1
end
observe release cs after 20s
check T3211=stopped T3212=6min
expect LOCATION-UPDATING-REQUEST after 6min location-updating-type=normal
# T3212 has reset the counter (4.4.4.5).
expect LOCATION-UPDATING-REQUEST after 35s
