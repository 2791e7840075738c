case 24.301 5.5.1.2.5, 5.5.1.3.5 After #11 the UE never returns to that PLMN by itself

variant another-plmn
variant chosen-by-hand
vary mode in ps cs-ps
vary rats in eutran eutran,utran,geran

ue mode=$mode rats=$rats
use switched-off equivalent-plmns=003-101
cells A=off G=serving
power on
use attach-request on G mode=$mode rats=$rats id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
use secure
1  send ATTACH-REJECT cause=11
   check eps-update-status=roaming-not-allowed equivalent-plmns=none forbidden-plmns=001-02
   release
2  cells G=off H=serving
   silence 48h
3  power off
   power on
   silence 1h
   check forbidden-plmns=001-02 usim.forbidden-plmns=001-02
if another-plmn
    cells I=suitable
    use attach-request on I mode=$mode rats=$rats within 10min
    use accept-attach
    check forbidden-plmns=001-02
else
    user select-manually 001-02
    use attach-request on H mode=$mode rats=$rats
    use accept-attach
    check forbidden-plmns=none usim.forbidden-plmns=none
end
