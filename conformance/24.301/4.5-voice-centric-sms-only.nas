case 24.301 4.5 A voice centric UE that is given no voice leaves LTE, with no detach

vary result in sms-only cs-fallback-not-preferred
vary rat in utran geran
cell U $rat rai=RAI-1 nmo=1
ue mode=cs-ps voice-centric=yes
cells A=serving
power on
use attach-request mode=cs-ps rats=all voice=cs-voice-only
cells U=suitable
use accept-attach additional-update-result=$result
observe release
# TS 24.008 9.4.14, with GUTI-1 mapped by TS 23.003 2.8.2.1.
expect ROUTING-AREA-UPDATE-REQUEST on U update-type.value=combined-ra-la-updating cksn=1
    old-routing-area-identification=001-01:32769:1 old-p-tmsi-signature=present p-tmsi-type=mapped
    ms-network-capability.isr=0 ms-network-capability.epc=1 tmsi-status=absent
    tmsi-based-nri-container=0 old-location-area-identification=LAI-1
    additional-mobile-identity=absent
    voice-domain-preference=cs-voice-only
