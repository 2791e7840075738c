case 24.301 5.5.3.2.4 The update for a new usage setting ends ISR, whatever its accept says

cell U utran rai=RAI-1 nmo=1
ue mode=cs-ps
use registered containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST transaction-identifier=0x00 negotiated-qos=0x0b921f7396fefe742bffff00
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST on U
use gprs-secure
send ROUTING-AREA-UPDATE-ACCEPT allocated-p-tmsi=P-TMSI-1
expect ROUTING-AREA-UPDATE-COMPLETE
release
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST on A
send TRACKING-AREA-UPDATE-ACCEPT eps-update-result=combined-ta-la-updated-and-isr-activated
release
user usage voice=yes
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-ACCEPT eps-update-result=combined-ta-la-updated-and-isr-activated
release
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST on U p-tmsi-type=mapped
