case 24.301 5.5.3.2.4 With ISR the UE changes system with no update, until T3423 expires

cell U utran rai=RAI-1
use registered containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST transaction-identifier=0x00 negotiated-qos=0x0b921f7396fefe742bffff00
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST on U
use gprs-secure
send ROUTING-AREA-UPDATE-ACCEPT allocated-p-tmsi=P-TMSI-1
expect ROUTING-AREA-UPDATE-COMPLETE
release
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST on A
send TRACKING-AREA-UPDATE-ACCEPT eps-update-result=ta-updated-and-isr-activated t3412=6min t3423=2min
1 release
cells A=off U=serving
silence
cells U=off A=serving
silence
cells A=off
wait 6min from 1
check T3423=2min
wait 2min
cells A=serving
expect TRACKING-AREA-UPDATE-REQUEST within 10min old-guti-type=mapped
