# Expects a ROUTING AREA UPDATE REQUEST from a UE that also has LTE, and checks every IE by
# TS 24.008 9.4.14. The parameters say what the UE is and holds: by default, P-TMSI-1 in RAI-1.
# `type=imsi-attach` counts only where the update is combined. Further words go to the `expect`.
param cell=U rat=utran mode nmo=2 type=usual id=P-TMSI-1 p-tmsi-type=native rai=RAI-1
    signature=absent cksn=1 lai=LAI-1 tmsi=TMSI-1 nri=0 contexts=5 lte=present voice=usual ...
param mode in ps cs-ps
param nmo in 1 2
param rat in utran geran
param lte in present absent

if $mode=ps
    let usual-voice=absent tmsi=none
else
    let usual-voice=cs-voice-only,data-centric
end
if $voice=usual
    let voice=$usual-voice
end
# TS 24.301 4.5: with E-UTRA disabled the UE offers no ISR, and still says that it knows the EPC.
if $lte=present
    let isr=1
else
    let isr=0
end
if $type=periodic-updating
    let lte=absent lai=absent tmsi-status=absent
else if $mode/$nmo!=cs-ps/1
    let type=ra-updating lai=absent tmsi-status=absent
else if $tmsi=none
    let tmsi-status=no-valid-tmsi
else
    let tmsi-status=absent
end
if $type=usual
    let type=combined-ra-la-updating
else if $type=imsi-attach
    let type=combined-ra-la-updating-with-imsi-attach
end
if $tmsi=none
    let nri=absent
end
# In 2G the identity travels as the TLLI.
if $rat=geran
    let id=absent
end

expect ROUTING-AREA-UPDATE-REQUEST on $cell update-type.value=$type cksn=$cksn p-tmsi=$id
    p-tmsi-type=$p-tmsi-type old-routing-area-identification=$rai old-p-tmsi-signature=$signature
    ms-network-capability.epc=1 ms-network-capability.isr=$isr
    ue-network-capability=$lte pdp-context-status=$contexts
    old-location-area-identification=$lai tmsi-status=$tmsi-status tmsi-based-nri-container=$nri
    voice-domain-preference-and-ue-usage-setting=$voice
    ms-network-feature-support=extended-periodic-timers others=absent $...
