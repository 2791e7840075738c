case 24.008 4.1.1.2.1 When MM's authentication is rejected, GPRS is lost too

vary nmo in 1 2
use gmm-cells nmo=$nmo
ue mode=cs-ps
use gprs-registered on A p-tmsi-signature=SIGNATURE-1
use cs-call
send MM:AUTHENTICATION-REJECT
check gmm=DEREGISTERED.NO-IMSI gprs-update-status=roaming-not-allowed
check p-tmsi=none signature=none rai=none
