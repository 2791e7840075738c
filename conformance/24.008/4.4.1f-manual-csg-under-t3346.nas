case 24.008 4.4.1 f In mode I under T3346, choosing a CSG by hand makes MM update

ue mode=cs-ps
cell A utran rai=RAI-1 nmo=1
cell H utran rai=RAI-1 nmo=1 csg=2 suitable
use gprs-registered on A
cell A rac=2
expect ROUTING-AREA-UPDATE-REQUEST
integrity ps
send ROUTING-AREA-UPDATE-REJECT cause=22 t3346=10min
release
silence
user select-csg 2 plmn=001-01
expect LOCATION-UPDATING-REQUEST on H location-updating-type=normal
