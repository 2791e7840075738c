case 24.008 4.7.8.3a With no valid USIM there is no IMSI to give, but an allocated P-TMSI is given

variant invalid
variant removed
use gmm-cells
use gprs-attaching on A
use gprs-secure
if invalid
    send ATTACH-REJECT cause=3
else
    send ATTACH-ACCEPT p-tmsi-signature=SIGNATURE-1
    expect ATTACH-COMPLETE
    usim remove
    expect DETACH-REQUEST
end
release
user connect emergency=yes
expect ATTACH-REQUEST attach-type.value=emergency-attach mobile-identity.type=imei cksn=none
    old-rai.lac=0xfffe old-p-tmsi-signature=absent
send GMM:IDENTITY-REQUEST identity-type=imsi
expect GMM:IDENTITY-RESPONSE mobile-identity=none
send GMM:IDENTITY-REQUEST identity-type=tmsi
expect GMM:IDENTITY-RESPONSE mobile-identity=none
send ATTACH-ACCEPT allocated-p-tmsi=P-TMSI-2
expect ATTACH-COMPLETE
expect ACTIVATE-PDP-CONTEXT-REQUEST
send GMM:IDENTITY-REQUEST identity-type=tmsi
expect GMM:IDENTITY-RESPONSE mobile-identity=P-TMSI-2
