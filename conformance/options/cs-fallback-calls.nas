case 24.301 5.6.2.3.2 Without CS fallback, the UE neither makes nor answers a call

ue mode=cs-ps
use registered-and-connected
if built cs-fallback
    check cs-status=home
else
    # 5.5.1.3.6 1: an accept that gives more than was asked for counts as "SMS only".
    check cs-status=sms-only-home
    send CS-SERVICE-NOTIFICATION
    silence
    release
    page cs
    silence
    for service in call emergency-call supplementary
        user open $service
        observe refused open $service not-supported
    end
    user usage voice=yes
    observe refused not-supported
    silence 1h
end
