case 24.301 4.5 A voice centric UE that is given no voice leaves LTE, with no detach

vary result in sms-only cs-fallback-not-preferred
cell U utran rai=RAI-1 nmo=1
ue mode=cs-ps voice-centric=yes
use attaching voice-domain-preference.data-centric=0
cells U=suitable
use accept-attach additional-update-result=$result
observe release
expect ROUTING-AREA-UPDATE-REQUEST on U
