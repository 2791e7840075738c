case inter-system After cause #7 the UE goes to 3G for circuit services alone (TS 24.301 5.5.3.3.5)

use on-lte mode=cs-ps nmo=1
release
cells A=off B=serving U=suitable
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-REJECT cause=7
expect LOCATION-UPDATING-REQUEST on U location-updating-type=normal
use cs-accept-update
release
silence 1h
check mm=MM-IDLE.NORMAL-SERVICE gmm=GMM-DEREGISTERED.NO-IMSI
