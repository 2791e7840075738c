case 34.123-1 9.4.3.7 Location updating / abnormal cases / Network reject with Extended Wait Timer

ue mode=cs
usim low-priority=yes
cell A utran lai=LAI-1
cell B utran lai=LAI-3
use cs-registered on A

1     cells B=serving A=non-suitable
2-5   expect LOCATION-UPDATING-REQUEST on B establishment=delay-tolerant
          location-updating-type=normal lai=LAI-1 mobile-identity=TMSI-1
          device-properties.low-priority=1
6-7   release extended-wait=5s
      check mm=MM-IDLE.ATTEMPTING-TO-UPDATE T3246=5s
8     silence 4999ms
9-12  expect LOCATION-UPDATING-REQUEST on B after 5s from 6-7 establishment=delay-tolerant
          location-updating-type=normal device-properties.low-priority=1
# Departure: integrity starts first, or the UE discards the accept (TS 24.008 4.1.1.1.1).
      integrity cs
13    send LOCATION-UPDATING-ACCEPT lai=LAI-3 mobile-identity=TMSI-2
14    expect TMSI-REALLOCATION-COMPLETE
      check lai=LAI-3 tmsi=TMSI-2 cs-update-status=updated
