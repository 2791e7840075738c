case 24.008 4.4.1 h In mode I under T3346, choosing the PLMN by hand makes MM update

ue mode=cs-ps
cell A utran rai=RAI-1 nmo=1
use gprs-attaching on A
use gprs-secure
send GMM:ATTACH-REJECT cause=22 t3346=10min
release
silence
user select-manually 001-01
expect LOCATION-UPDATING-REQUEST location-updating-type=normal
