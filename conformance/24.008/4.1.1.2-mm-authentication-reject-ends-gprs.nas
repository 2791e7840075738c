case 24.008 4.1.1.2 MM's AUTHENTICATION REJECT also ends the GPRS registration

vary nmo in 1 2
ue mode=cs-ps
cell A utran rai=RAI-1 nmo=$nmo
use gprs-registered on A
use cs-call
send MM:AUTHENTICATION-REJECT
release
check mm=MM-IDLE.NO-IMSI gmm=GMM-DEREGISTERED.NO-IMSI ps-usim-valid=no cs-usim-valid=no
check gprs-update-status=roaming-not-allowed p-tmsi=none rai=none
silence 2h
