case 24.008 4.7.2.6 An MS that is detached or suspended makes no cell update

variant detached
variant suspended
use gmm-cells rat=geran
ue mode=cs-ps
use gprs-registered on A
if detached
    user detach ps
    expect DETACH-REQUEST
    send DETACH-ACCEPT
else
    use cs-call
end
llc cell-update
observe no llc-frame
