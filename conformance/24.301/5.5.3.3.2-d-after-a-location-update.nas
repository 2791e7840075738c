case 24.301 5.5.3.3.2 Back from 3G, the update is one with IMSI attach

cell U utran rai=RAI-3 nmo=1
ue mode=cs-ps
use registered containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST transaction-identifier=0x00 negotiated-qos=0x0b921f7396fefe742bffff00
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST on U
use gprs-secure
send ROUTING-AREA-UPDATE-ACCEPT allocated-p-tmsi=P-TMSI-1
expect ROUTING-AREA-UPDATE-COMPLETE
release
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST on A eps-update-type=combined-ta-la-updating-with-imsi-attach
