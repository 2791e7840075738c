case 24.008 4.7.5.1 Enabling E-UTRA again changes the MS network capability, so an update follows

cell U utran rai=RAI-1 nmo=1
ue mode=cs-ps voice-centric=yes
use attaching
cells U=suitable
use accept-attach additional-update-result=sms-only
expect ROUTING-AREA-UPDATE-REQUEST on U ms-network-capability.isr=0
cells A=off
use gmm-accept-update
release
check eutran-disabled=running
expect ROUTING-AREA-UPDATE-REQUEST within 1d ms-network-capability.isr=1
