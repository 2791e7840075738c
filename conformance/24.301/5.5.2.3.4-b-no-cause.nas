case 24.301 5.5.2.3.4 After a detach with no cause the UE forgets its GUTI, and waits for T3402

vary mode in ps cs-ps
vary rats in eutran eutran,utran,geran
ue mode=$mode rats=$rats
use registered-and-connected equivalent-plmns=001-02
send DETACH-REQUEST detach-type=re-attach-not-required cause=absent
expect DETACH-ACCEPT header=ciphered others=absent
release
check emm=DEREGISTERED eps-update-status=not-updated cs-update-status=not-updated
    equivalent-plmns=none bearers=none
if $rats=eutran
    check emm=DEREGISTERED.ATTEMPTING-TO-ATTACH
end
use attach-request mode=$mode rats=$rats lai=LAI-1 tmsi=TMSI-1 after 12min
