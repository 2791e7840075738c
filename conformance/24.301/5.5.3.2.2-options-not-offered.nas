case 24.301 5.5.3.2.2 The UE has no DRX cycle of its own, and offers no SRVCC or broadcast assistance data

cell U utran rai=RAI-1
use attaching additional-information-requested=absent supported-codecs=absent
    ue-network-capability.h245-ash=0|absent
use accept-attach
release
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST drx-parameter=absent additional-information-requested=absent
    supported-codecs=absent mobile-station-classmark-3=absent
send TRACKING-AREA-UPDATE-ACCEPT
release
silence 1d
