case 24.008 4.1.1.6A An unprotected reject holds until T3247 expires, four times

vary rat in utran geran
vary reject in 050402 050403 050406 0511
use cs-updating rat=$rat
repeat 4
    send raw $reject
    release
    check mm=MM-IDLE.NO-IMSI T3247=30min..1h
    expect LOCATION-UPDATING-REQUEST after 30min..1h mobile-identity=IMSI-1
end
send raw $reject
release
silence 1d
