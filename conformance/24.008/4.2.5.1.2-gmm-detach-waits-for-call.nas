case 24.008 4.2.5.1.2 In A/Gb mode a detach waits for the end of a call, and one at switch-off is not sent

variant user
variant switch-off
use gmm-cells rat=geran
ue mode=cs-ps
use gprs-registered on A
use cs-call
if user
    user detach ps
    silence
    check gmm=REGISTERED.SUSPENDED
    user hang-up
    release
    expect DETACH-REQUEST detach-type=gprs-detach
else
    power off
    expect IMSI-DETACH-INDICATION
    silence
end
