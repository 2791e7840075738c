case 24.008 4.1.1.7 Under ISR and T3346, a change to A/Gb mode sets GU2

cell U utran rai=RAI-1
cell G geran rai=RAI-1
use gmm-from-lte
cells L=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST
use gmm-accept-update update-result=ra-updated-and-isr-activated allocated-p-tmsi=P-TMSI-1
expect ROUTING-AREA-UPDATE-COMPLETE
user data
expect SERVICE-REQUEST
send SERVICE-REJECT cause=22 t3346=5min
release
cells U=off G=serving
check gmm=REGISTERED.ATTEMPTING-TO-UPDATE gprs-update-status=not-updated
expect ROUTING-AREA-UPDATE-REQUEST on G after 5min
