case inter-system With ISR, a call in the same area of 3G needs no update on return (TS 24.301 5.5.3.3.2 c, t)

vary service in call emergency-call
use isr-active mode=cs-ps nmo=1 result=combined-ra-la-updated-and-isr-activated
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST           # 5.5.3.3.2 d
send TRACKING-AREA-UPDATE-ACCEPT eps-update-result=combined-ta-la-updated-and-isr-activated
release
user open $service
expect EXTENDED-SERVICE-REQUEST
use redirect
expect CM-SERVICE-REQUEST on U
integrity cs
user close $service
release cs
cells U=off A=serving
silence
