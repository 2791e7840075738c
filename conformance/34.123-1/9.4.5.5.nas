case 34.123-1 9.4.5.5 Location updating / periodic per-device timer

ue mode=cs
usim low-priority=yes lai=LAI-1 tmsi=TMSI-1 cs-update-status=updated
cell A utran lai=LAI-1 t3212=30min att=yes serving

1      power on
2-5    expect LOCATION-UPDATING-REQUEST on A establishment=delay-tolerant
           location-updating-type=imsi-attach ms-network-feature-support.extended-periodic-timers=1
# Departure: authentication and integrity come first, or the UE discards the accept
# (TS 24.008 4.1.1.1.1).
       use cs-secure
# Departure: the accept assigns a TMSI, or step 7 would not follow (TS 24.008 4.4.4.6).
6      send LOCATION-UPDATING-ACCEPT mobile-identity=TMSI-2 per-ms-t3212=6min
7      expect TMSI-REALLOCATION-COMPLETE
8-9    release
10-13  expect LOCATION-UPDATING-REQUEST on A after 6min from 8-9 establishment=delay-tolerant
           location-updating-type=periodic
# Departure: integrity starts first, since an accept with no Per MS T3212 changes that value
# (TS 24.008 4.1.1.1.1).
       integrity cs
14     send LOCATION-UPDATING-ACCEPT
15-16  release
       check mm=MM-IDLE.NORMAL-SERVICE T3212=30min
