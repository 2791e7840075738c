case 24.301 4.3.2.5 A host that moves SMS to IMS and back detaches from non-EPS services and returns

ue mode=cs-ps sms-only=yes
use registered
user detach cs
expect EMM:DETACH-REQUEST detach-type=imsi-detach
send EMM:DETACH-ACCEPT
release
user attach
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=combined-ta-la-updating-with-imsi-attach
    additional-update-type.sms-only=1
