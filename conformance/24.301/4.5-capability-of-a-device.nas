case 24.301 4.5 While E-UTRA is disabled, a device's MS network capability offers no ISR and no handover to it

cell U utran rai=RAI-1 nmo=1
ue mode=cs-ps voice-centric=yes ms-network-capability=e5e0f4
use attaching ms-network-capability=0xe5e0f4
cells U=suitable
use accept-attach additional-update-result=sms-only
expect ROUTING-AREA-UPDATE-REQUEST ms-network-capability=0xe5e0a4
