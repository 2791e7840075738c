case 24.008 4.7.13.4 A T3302 left from an update does not delay a new attach

variant cause-9 cause=9
variant cause-10 cause=10
variant by-user
use gmm-cells nmo=1
use gprs-registered on A attach-result=gprs-only cause=22
check gmm=REGISTERED.ATTEMPTING-TO-UPDATE-MM T3302=12min
if by-user
    user detach
    expect DETACH-REQUEST
    send DETACH-ACCEPT
    user attach
else
    user data
    expect SERVICE-REQUEST
    send SERVICE-REJECT cause=$cause
end
expect ATTACH-REQUEST
