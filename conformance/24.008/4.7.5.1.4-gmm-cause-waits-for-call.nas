case 24.008 4.7.5.1.4 During a call, a reject changes the circuit registration only at the release

variant update
variant service
variant detach
vary cause in 11 12 13 15
use gmm-cells nmo=1
use gprs-registered on D ms-identity=TMSI-1
use cs-call
if update
    handover D rac=2
    expect ROUTING-AREA-UPDATE-REQUEST update-type=ra-updating
    integrity ps
    send ROUTING-AREA-UPDATE-REJECT cause=$cause
else
    user data
    expect SERVICE-REQUEST
    if service
        send SERVICE-REJECT cause=$cause
    else
        integrity ps
        send DETACH-REQUEST detach-type=re-attach-not-required cause=$cause
        expect DETACH-ACCEPT
    end
end
release ps
check gprs-update-status=roaming-not-allowed mm=MM-CONNECTION-ACTIVE
    cs-update-status=updated tmsi=TMSI-1 lai=LAI-2
user hang-up
release
check cs-update-status=roaming-not-allowed
if $cause=11|12
    check tmsi=none lai=none
else if detach
    check tmsi=none lai=none
else
    check tmsi=TMSI-1
end
