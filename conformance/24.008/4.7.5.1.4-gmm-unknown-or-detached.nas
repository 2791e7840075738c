case 24.008 4.7.5.1.4 After #9 or #10 the MS attaches unasked

variant unknown cause=9 identity=IMSI-1
variant detached cause=10 identity=P-TMSI-1
vary nmo in 1 2
use gmm-cells nmo=$nmo
use gmm-updating
send ROUTING-AREA-UPDATE-REJECT cause=$cause
expect ATTACH-REQUEST mobile-identity=$identity
use gprs-accept-attach
release
silence
