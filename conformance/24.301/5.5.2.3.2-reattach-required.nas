case 24.301 5.5.2.3.2 The UE attaches again after the release, whatever the cause, with T3346 stopped

vary mode in ps cs-ps
vary rats in eutran eutran,utran,geran
ue mode=$mode rats=$rats
use registered-and-connected
send DETACH-REQUEST detach-type=re-attach-required cause=3
expect DETACH-ACCEPT header=ciphered others=absent
check emm=DEREGISTERED.ATTEMPTING-TO-ATTACH bearers=none     # 5.2.2.4
check cs-update-status=not-updated
silence 2s
release
use attach-request mode=$mode rats=$rats id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
    establishment=mo-signalling containing PDN-CONNECTIVITY-REQUEST request-type=initial-request
use accept-attach
