case 24.008 4.1.1.2.2 In mode I, short messages go by GPRS only if the MS has no circuit registration

variant gprs-only result=gprs-only cause=28
variant combined result=combined cause=absent
use gmm-cells nmo=1
ue sms-only=yes
use gprs-registered on A attach-result=$result cause=$cause additional-network-feature-support=0x00
user open sms
if gprs-only
    expect SERVICE-REQUEST service-type=signalling
else
    expect CM-SERVICE-REQUEST
end
