# Expects a TRACKING AREA UPDATE REQUEST, and checks every IE by TS 24.301 8.2.29. The parameters
# say what the UE is and holds: by default, what `registered on A` leaves. Further words, such as a
# time or an IE of an option, go to the `expect`.
param cell=B mode rats=eutran id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1 nri=0 bearers=5
    type=usual active=0 header=usual guti-type=native voice=usual ...
param mode in ps cs-ps

if $mode=ps
    let usual-type=ta-updating usual-voice=absent tmsi=none
else
    let usual-type=combined-ta-la-updating usual-voice=cs-voice-only,data-centric
end
if $type=usual
    let type=$usual-type
else if $type=imsi-attach
    if $mode=ps
        let type=ta-updating
    else
        let type=combined-ta-la-updating-with-imsi-attach
    end
end
if $voice=usual
    let voice=$usual-voice
end
# Without CS fallback the UE has no voice domain preference, and combines for "SMS only".
if built cs-fallback
    let services=voice-domain-preference-and-ue-usage-setting=$voice
else if $type=combined-ta-la-updating|combined-ta-la-updating-with-imsi-attach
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

if $type=periodic-updating
    let capability=absent for-2g-3g=absent
else if $rats=eutran
    let capability=present for-2g-3g=absent
else
    let capability=present for-2g-3g=present
end
if $type=ta-updating|periodic-updating
    let lai=absent tmsi-status=absent classmark=absent
else if $tmsi=none
    let tmsi-status=no-valid-tmsi classmark=present
else
    let tmsi-status=absent classmark=present
end
if $tmsi=none
    let nri=absent
end

# The bearer status is the UE's choice in most updates (5.5.3.2.2), but must be true if it is there.
expect TRACKING-AREA-UPDATE-REQUEST on $cell header=$header eps-update-type.value=$type
    eps-update-type.active-flag=$active nas-key-set-identifier=$ksi old-guti=$id
    old-guti-type=$guti-type last-visited-registered-tai=$tai
    eps-bearer-context-status=$bearers|absent
    ue-network-capability=$capability ms-network-capability=$for-2g-3g
    old-location-area-identification=$lai tmsi-status=$tmsi-status tmsi-based-nri-container=$nri
    mobile-station-classmark-2=$classmark $services
    ms-network-feature-support=extended-periodic-timers others=absent $...
