# Expects an ATTACH REQUEST in LTE, and checks every IE by TS 24.301 8.2.4. The parameters say what
# the UE is and holds. Further words, such as a time or an IE of an option, go to the `expect`.
param cell=A mode rats=eutran id=IMSI-1 ksi=none tai=absent lai=absent tmsi=none nri=0
    type=usual header=usual guti-type=usual voice=usual ...
param mode in ps cs-ps

if $mode=ps
    let usual-type=eps-attach usual-voice=absent
else
    let usual-type=combined-eps-imsi-attach usual-voice=cs-voice-only,data-centric
end
if $type=usual
    let type=$usual-type
end
if $voice=usual
    let voice=$usual-voice
end
# Without CS fallback the UE has no voice domain preference, and combines for "SMS only".
if built cs-fallback
    let services=voice-domain-preference-and-ue-usage-setting=$voice
else if $type=combined-eps-imsi-attach
    let services=additional-update-type.sms-only=1
else
    let services=voice-domain-preference-and-ue-usage-setting=absent
end
if $header=usual
    if $ksi=none
        let header=plain
    else
        let header=integrity
    end
end
if $guti-type=usual
    if $id=IMSI-1|IMSI-2
        let guti-type=absent
    else
        let guti-type=native
    end
end

if $rats=eutran
    let for-2g-3g=absent
else
    let for-2g-3g=present
end
if $type!=combined-eps-imsi-attach
    let lai=absent tmsi-status=absent nri=absent classmark=absent
else if $tmsi=none
    let tmsi-status=no-valid-tmsi nri=absent classmark=present
else
    let tmsi-status=absent classmark=present
end

expect EMM:ATTACH-REQUEST on $cell header=$header eps-attach-type=$type ksi=$ksi
    eps-mobile-identity=$id old-guti-type=$guti-type last-visited-registered-tai=$tai
    drx-parameter=$for-2g-3g ms-network-capability=$for-2g-3g
    old-location-area-identification=$lai tmsi-status=$tmsi-status tmsi-based-nri-container=$nri
    mobile-station-classmark-2=$classmark $services
    ms-network-feature-support=extended-periodic-timers others=absent $...
