case 24.008 4.7.2.7 The value of T3302 outlasts a detach and a new area, but not a new PLMN

variant detach length=1min
variant new-area cell=B length=1min
variant new-plmn cell=D length=12min
use gmm-cells
use gprs-registered-and-connected on A t3302=1min
if detach
    user detach
    expect DETACH-REQUEST
    send DETACH-ACCEPT
    release
    user attach
    repeat 4
        expect ATTACH-REQUEST within 15s
        release failure
    end
    expect ATTACH-REQUEST after 15s
else
    release
    cells A=off $cell=serving
    repeat 4
        expect ROUTING-AREA-UPDATE-REQUEST within 15s
        release failure
    end
    expect ROUTING-AREA-UPDATE-REQUEST after 15s
end
release failure
check T3302=$length
