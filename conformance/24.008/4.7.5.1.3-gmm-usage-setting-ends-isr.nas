case 24.008 4.7.5.1.3 An update for a new usage setting ends ISR, even if it must wait for another

variant idle
variant updating
cell U utran rai=RAI-1
ue mode=cs-ps
use registered on A t3412=1h
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST voice-domain-preference.data-centric=1
if idle
    use gmm-accept-update update-result=ra-updated-and-isr-activated allocated-p-tmsi=P-TMSI-1
    expect ROUTING-AREA-UPDATE-COMPLETE
    check T3412=running
    user usage yes
else
    user usage yes
    use gmm-accept-update update-result=ra-updated-and-isr-activated allocated-p-tmsi=P-TMSI-1
    expect ROUTING-AREA-UPDATE-COMPLETE
end
expect ROUTING-AREA-UPDATE-REQUEST voice-domain-preference.data-centric=0
send ROUTING-AREA-UPDATE-ACCEPT update-result=ra-updated-and-isr-activated
check T3412=stopped
