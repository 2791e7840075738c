case 24.008 4.7.2.2 After a tracking area update, T3312 runs on only with ISR (TS 24.301 5.5.3.2.4)

variant isr result=ta-updated-and-isr-activated t3312=running
variant no-isr result=ta-updated t3312=stopped
use gmm-cells
cell L eutran tai=TAI-1
use gprs-registered on A periodic-ra-update-timer=30min
use gmm-activate
release
cells A=off L=serving
expect TRACKING-AREA-UPDATE-REQUEST
use secure
send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-1 eps-update-result=$result
expect TRACKING-AREA-UPDATE-COMPLETE
check T3312=$t3312
