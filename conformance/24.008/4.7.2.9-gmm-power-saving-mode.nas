case 24.008 4.7.2.9 The MS sleeps after T3324, and wakes for T3312

variant utran rat=utran ready=0s
variant geran rat=geran ready=44s
use gmm-cells rat=$rat
ue active-time=10s periodic-update=2h
use gprs-attaching on A t3324=10s t3312-extended-value=2h
use gprs-accept-attach t3324=20s t3312-extended-value=1h
release
idle: wait $ready
observe power-saving true after 20s
check gmm=REGISTERED.NO-CELL-AVAILABLE
page
expect ROUTING-AREA-UPDATE-REQUEST after 1h from idle update-type=periodic-updating t3324=10s
check power-saving=no

# With no T3324 in the accept, it stays awake.
use gmm-accept-update
release
silence 10min
check power-saving=no
