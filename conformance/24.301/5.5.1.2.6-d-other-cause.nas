case 24.301 5.5.1.2.6 Rejects with #17 are five tries T3411 apart, then T3402

vary cause in 17 22                    # #22 with no T3346 value is an abnormal case too
vary mode in ps cs-ps
vary rats in eutran eutran,utran,geran
ue mode=$mode rats=$rats
use switched-off
power on
use attach-request mode=$mode rats=$rats id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
repeat 4
    send ATTACH-REJECT plain cause=$cause
    release
    use attach-request mode=$mode rats=$rats id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
        after 10s
end
send ATTACH-REJECT plain cause=$cause
release
use attach-request mode=$mode rats=$rats after 12min
use accept-attach
