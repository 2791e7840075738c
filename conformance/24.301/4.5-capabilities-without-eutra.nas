case 24.301 4.5 While E-UTRA is disabled, GMM offers no S1 mode but keeps the EPC capability bit

variant update
variant attach
cell U utran rai=RAI-1 nmo=1
ue mode=cs-ps voice-centric=yes
use attaching
cells U=suitable
use accept-attach additional-update-result=sms-only
expect ROUTING-AREA-UPDATE-REQUEST ue-network-capability=absent ms-network-capability.epc=1
    ms-network-capability.isr=0
cells A=off
if attach
    integrity ps
    send ROUTING-AREA-UPDATE-REJECT cause=10
    expect ATTACH-REQUEST ue-network-capability=absent ms-network-capability.epc=1
        ms-network-capability.isr=0
    use gprs-accept-attach
else
    integrity ps
    send ROUTING-AREA-UPDATE-ACCEPT
end
release
expect ROUTING-AREA-UPDATE-REQUEST within 1d ue-network-capability=present ms-network-capability.isr=1
