case 24.008 4.4.1 Only a new location area brings an update

vary rat in utran geran
use cs-idle rat=$rat
cells A=off A2=serving
silence
cells A2=off B=serving
expect LOCATION-UPDATING-REQUEST on B establishment=registration location-updating-type=normal
    lai=LAI-1 mobile-identity=TMSI-1 cksn=1 device-properties=absent
if $rat=utran
    last LOCATION-UPDATING-REQUEST mobile-station-classmark-for-umts=present
else
    last LOCATION-UPDATING-REQUEST mobile-station-classmark-for-umts=absent
end
check mm=LOCATION-UPDATING-INITIATED T3210=20s
