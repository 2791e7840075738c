# Expects a LOCATION UPDATING REQUEST, and checks every IE by TS 24.008 9.2.15. The parameters say
# what the UE holds, and `rat` is the cell's technology. Further words go to the `expect`.
param cell=U rat=utran type=normal id=IMSI-1 cksn=none lai=deleted ...
param rat in utran geran

if $rat=utran
    let classmark=present
else
    let classmark=absent
end
if $lai=deleted
    let old-lai=location-area-identification.lac=0xfffe
else
    let old-lai=location-area-identification=$lai
end
expect LOCATION-UPDATING-REQUEST on $cell location-updating-type=$type cksn=$cksn $old-lai
    mobile-identity=$id mobile-station-classmark-for-umts=$classmark
    ms-network-feature-support=extended-periodic-timers others=absent $...
