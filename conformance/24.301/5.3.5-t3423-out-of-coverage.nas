case 24.301 5.3.5 T3423 expires with no cell, so the combined update is "with IMSI attach"

cell U utran rai=RAI-1 nmo=1
ue mode=cs-ps
usim forbidden-plmns=001-02
use registered containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST transaction-identifier=0x00 negotiated-qos=0x0b921f7396fefe742bffff00
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST on U
use gprs-secure
send ROUTING-AREA-UPDATE-ACCEPT allocated-p-tmsi=P-TMSI-1
expect ROUTING-AREA-UPDATE-COMPLETE
release
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST on A
send TRACKING-AREA-UPDATE-ACCEPT eps-update-result=combined-ta-la-updated-and-isr-activated t3412=6min t3423=2min
release
# T3412 expires in LIMITED-SERVICE, and only then is the cell lost.
cells A=off G=serving
wait 6min
check emm=REGISTERED.LIMITED-SERVICE T3423=2min
cells G=off
wait 2min
cells B=serving
expect TRACKING-AREA-UPDATE-REQUEST within 10min eps-update-type=combined-ta-la-updating-with-imsi-attach
