case 24.008 4.1.1.8 When the radio layer finds START at its threshold, that domain's keys go

vary domain in cs ps
ue mode=cs-ps
cell A utran rai=RAI-1 serving
power on
expect GMM:ATTACH-REQUEST
expect LOCATION-UPDATING-REQUEST
use gprs-accept-attach
use cs-accept-update
release
keys-expired $domain
cell A rai=RAI-3
if $domain=cs
    expect ROUTING-AREA-UPDATE-REQUEST cksn!=none
    expect LOCATION-UPDATING-REQUEST cksn=none
else
    expect ROUTING-AREA-UPDATE-REQUEST cksn=none
    expect LOCATION-UPDATING-REQUEST cksn!=none
end
