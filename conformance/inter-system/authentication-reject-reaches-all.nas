case inter-system A rejected authentication in any protocol ends all three registrations

variant emm
variant gmm
variant mm
use isr-active mode=cs-ps
if emm
    cells U=off A=serving
    use service-request
    send EMM:AUTHENTICATION-REJECT                 # TS 24.301 5.4.2.5
else if gmm
    user data
    expect GMM:SERVICE-REQUEST
    integrity ps
    send AUTHENTICATION-AND-CIPHERING-REJECT       # TS 24.008 4.7.7.5
else
    use cs-call
    send MM:AUTHENTICATION-REJECT                  # TS 24.008 4.1.1.2.2
end
release
check emm=EMM-DEREGISTERED gmm=GMM-DEREGISTERED guti=none p-tmsi=none tmsi=none bearers=none
check ps-usim-valid=no cs-usim-valid=no
cells A=serving U=off
silence 1h
cells A=off U=serving
silence 1h
