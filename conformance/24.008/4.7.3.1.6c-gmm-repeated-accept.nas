case 24.008 4.7.3.1.6 c, 4.7.5.1.6 c A repeated accept gets its COMPLETE again, unless it has changed

variant attach accept=GMM:ATTACH-ACCEPT complete=GMM:ATTACH-COMPLETE other=ROUTING-AREA-UPDATE-ACCEPT
variant update accept=ROUTING-AREA-UPDATE-ACCEPT complete=ROUTING-AREA-UPDATE-COMPLETE other=GMM:ATTACH-ACCEPT
vary rat in utran geran
use gmm-cells rat=$rat
if attach
    use gprs-registered-and-connected on A
else
    use gmm-updating
    use gmm-accept-update allocated-p-tmsi=P-TMSI-1
    expect $complete
end
send $accept allocated-p-tmsi=P-TMSI-1
expect $complete
send $accept allocated-p-tmsi=P-TMSI-2
expect GMM-STATUS cause=98
send $accept allocated-p-tmsi=P-TMSI-1 routing-area-identification=RAI-2
expect GMM-STATUS cause=98
send $accept allocated-p-tmsi=absent
expect GMM-STATUS cause=98
send $other allocated-p-tmsi=P-TMSI-1
expect GMM-STATUS cause=98
check p-tmsi=P-TMSI-1
