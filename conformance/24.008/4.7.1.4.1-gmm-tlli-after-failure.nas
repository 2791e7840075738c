case 24.008 4.7.1.4.1 The TLLI stays foreign until an attach or an update succeeds

variant update
variant attach
use gmm-cells rat=geran
use gprs-registered on A
if update
    cells A=off B=serving
    expect ROUTING-AREA-UPDATE-REQUEST
    send ROUTING-AREA-UPDATE-REJECT cause=17
else
    send DETACH-REQUEST detach-type=re-attach-required
    expect DETACH-ACCEPT
    expect ATTACH-REQUEST
    send ATTACH-REJECT cause=17
end
observe no tlli
