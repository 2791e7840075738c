case 24.301 5.5.1.2.6 After five unanswered attaches the UE forgets its GUTI and waits for T3402

vary mode in ps cs-ps
vary rats in eutran eutran,utran,geran
ue mode=$mode rats=$rats
use switched-off equivalent-plmns=001-02
power on
use attach-request mode=$mode rats=$rats id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
repeat 4
    observe release after 15s
    use attach-request mode=$mode rats=$rats id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
        after 10s
end
observe release after 15s
check guti=none eps-update-status=not-updated equivalent-plmns=none
# 5.5.1.3.6: the fifth combined attach takes the TMSI and the LAI too.
use attach-request mode=$mode rats=$rats after 12min
use attach-request mode=$mode rats=$rats after 25s
use accept-attach
