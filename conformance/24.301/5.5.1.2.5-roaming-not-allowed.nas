case 24.301 5.5.1.2.5, 5.5.1.3.5 After #13 the UE selects a PLMN, and keeps out of that area

variant restarted
variant usim-reinserted
variant home-appears
vary mode in ps cs-ps
vary rats in eutran eutran,utran,geran
vary protection in plain ciphered

ue mode=$mode rats=$rats
use switched-off equivalent-plmns=001-02
cells A=off I=serving
power on
use attach-request on I mode=$mode rats=$rats id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
1  send ATTACH-REJECT header=$protection cause=13
   check eps-update-status=roaming-not-allowed forbidden-tas-for-roaming=TAI-9 equivalent-plmns=none
   release
   user attach
   silence
2  cells I=suitable K=serving
   silence
3  cells K=off I=serving L=suitable
   use attach-request on L mode=$mode rats=$rats within 1min
   send ATTACH-REJECT plain cause=13
   release
   silence 1min
   check forbidden-tas-for-roaming=TAI-9,TAI-11
if restarted
    power off
    power on
    use attach-request on I mode=$mode rats=$rats
else if usim-reinserted
    usim remove
    usim insert
    use attach-request on I mode=$mode rats=$rats
else
    cells A=suitable
    use attach-request on A mode=$mode rats=$rats within 10min
end
use accept-attach
