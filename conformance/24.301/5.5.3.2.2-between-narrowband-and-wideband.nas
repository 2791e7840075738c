case 24.301 5.5.3.2.2 Between NB-S1 and WB-S1 mode the UE updates, with the IEs and timers of the new mode

vary mode in ps cs-ps
if $mode=cs-ps
    needs cs-fallback
end
ue mode=$mode control-plane-ciot=yes
cell A coverage=narrowband
use attaching
use s1-accept-attach s1=nb

1  cells A=off B=serving
   use update-request on B mode=$mode additional-update-type=preferred-ciot:control-plane
   check T3430=15s
   use s1-accept-update s1=wb guti=GUTI-2
   use s1-data-request on B s1=wb
   bearers
   release
2  cells B=off A=serving
   use s1-update-request on A mode=$mode s1=nb id=GUTI-2 tai=TAI-2
   check T3430=255s
   use s1-accept-update s1=nb guti=GUTI-1
   use s1-data-request s1=nb
