case 24.008 4.7.3.2.3.2 After five answers of "GPRS only", MM attaches by itself

variant msc-unreachable cause=16
variant no-cause cause=absent
use gmm-cells nmo=1
use gprs-registered on A attach-result=gprs-only cause=$cause
check gmm=REGISTERED.ATTEMPTING-TO-UPDATE-MM
repeat 4
    expect ROUTING-AREA-UPDATE-REQUEST after 15s
        update-type=combined-ra-la-updating-with-imsi-attach
    use gmm-accept-update update-result=ra-updated cause=$cause
    release ps
end
expect LOCATION-UPDATING-REQUEST
use cs-accept-update
release
expect ROUTING-AREA-UPDATE-REQUEST after 12min update-type=combined-ra-la-updating-with-imsi-attach
use gmm-accept-update
check gmm=REGISTERED.NORMAL-SERVICE
