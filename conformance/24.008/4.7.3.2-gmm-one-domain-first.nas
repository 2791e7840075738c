case 24.008 4.7.3.2 An MS that has registered with one domain adds the other by a combined procedure

vary first in cs ps
use gmm-cells nmo=1
ue auto-attach=no
cells A=serving
power on
user attach $first
if $first=cs
    expect LOCATION-UPDATING-REQUEST
    use cs-accept-update
    release
    user attach ps
    expect ATTACH-REQUEST attach-type=combined-attach
else
    expect ATTACH-REQUEST attach-type=gprs-attach
    use gprs-accept-attach
    release
    user attach cs
    expect ROUTING-AREA-UPDATE-REQUEST update-type=combined-ra-la-updating-with-imsi-attach
end
