case 24.301 5.5.2.2.2 On LTE, non-EPS services end with the detach from EPS

if built cs-fallback
    let home=home
else
    let home=sms-only-home
end
ue mode=cs-ps
use registered
check cs-status=$home
user detach ps
expect DETACH-REQUEST detach-type=eps-detach
send DETACH-ACCEPT
release
check cs-status=not-registered cs-reason=detached
