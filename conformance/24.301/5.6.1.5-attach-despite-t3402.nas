case 24.301 5.6.1.5 A T3402 left from a combined attach does not delay a new attach

variant cause-9 cause=9
variant cause-10 cause=10
variant cause-40 cause=40
variant by-user
ue mode=cs-ps
use registered on A eps-attach-result=eps-only cause=22
check emm=REGISTERED.ATTEMPTING-TO-UPDATE-MM T3402=12min
if by-user
    user detach
    expect EMM:DETACH-REQUEST
    send EMM:DETACH-ACCEPT
    release
    user attach
else
    user data
    expect EMM:SERVICE-REQUEST
    send EMM:SERVICE-REJECT cause=$cause
    release
end
expect EMM:ATTACH-REQUEST
