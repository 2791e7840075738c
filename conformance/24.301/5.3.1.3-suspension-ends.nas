case 24.301 5.3.1.3 What ends the suspend indication, so that the next request needs a new connection

vary reason in radio radio-capability nb-iot cell-lacks-it paged-by-imsi load-balancing
use suspended

if $reason=radio
    discard-suspended
    user data
    expect SERVICE-REQUEST establishment=mo-data
else if $reason=radio-capability
    user update-radio-capability
    observe release ps
    expect TRACKING-AREA-UPDATE-REQUEST establishment=mo-signalling
        ue-radio-capability-information-update-needed=present
else if $reason=nb-iot
    cell N nb-iot tac=9 level=-70
    expect TRACKING-AREA-UPDATE-REQUEST on N establishment=mo-signalling
else if $reason=cell-lacks-it
    cell A user-plane-ciot=no
    observe release ps
    user data
    expect SERVICE-REQUEST establishment=mo-data
else if $reason=paged-by-imsi
    page IMSI-1
    observe release ps
    expect ATTACH-REQUEST establishment=mo-signalling
else
    page
    release suspend load-balancing
    expect TRACKING-AREA-UPDATE-REQUEST establishment=mo-signalling
end
observe no resume
check suspended=no
