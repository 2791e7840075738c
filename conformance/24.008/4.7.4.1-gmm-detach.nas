case 24.008 4.7.4.1 A detach ends the PDP contexts, and the MS stays away

vary rat in utran geran
use gmm-cells rat=$rat
use gprs-registered on A
use gmm-activate
user detach
expect DETACH-REQUEST detach-type=gprs-detach p-tmsi=P-TMSI-1
check gmm=DEREGISTERED-INITIATED T3321=15s
send DETACH-ACCEPT
check gmm=DEREGISTERED.NORMAL-SERVICE bearers=none p-tmsi=P-TMSI-1
release
page
silence 1h
