# Expects an ATTACH REQUEST in 2G or 3G from a UE that also has LTE, and checks every IE by
# TS 24.008 9.4.1. The parameters say what the UE is and holds, and `nmo` is the cell's operation
# mode. Further words, such as a time or an IE of an option, go to the `expect`.
param cell=U mode nmo=2 id=IMSI-1 cksn=none rai=deleted signature=absent p-tmsi-type=native
    lai=absent tmsi=none nri=0 lte=present voice=usual ...
param mode in ps cs-ps
param nmo in 1 2

if $mode=ps
    let usual-voice=absent
else
    let usual-voice=cs-voice-only,data-centric
end
if $voice=usual
    let voice=$usual-voice
end
if $id=IMSI-1|IMSI-2
    let p-tmsi-type=absent
end
if $rai=deleted
    let old-rai=old-routing-area-identification.lac=0xfffe
else
    let old-rai=old-routing-area-identification=$rai
end
if $mode/$nmo!=cs-ps/1
    let type=gprs-attach lai=absent tmsi-status=absent nri=absent
else if $tmsi=none
    let type=combined-attach tmsi-status=no-valid-tmsi nri=absent
else
    let type=combined-attach tmsi-status=absent
end

expect GMM:ATTACH-REQUEST on $cell attach-type.value=$type cksn=$cksn mobile-identity=$id
    p-tmsi-type=$p-tmsi-type $old-rai old-p-tmsi-signature=$signature ue-network-capability=$lte
    old-location-area-identification=$lai tmsi-status=$tmsi-status tmsi-based-nri-container=$nri
    voice-domain-preference-and-ue-usage-setting=$voice
    ms-network-feature-support=extended-periodic-timers others=absent $...
