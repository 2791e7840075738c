case 24.301 5.5.1.2.5, 5.5.1.3.5 After #3, #6 or #8 the USIM is invalid everywhere until switch-off

variant lte rat=utran nmo=2
variant utran-1 rat=utran nmo=1
variant utran-2 rat=utran nmo=2
variant geran-1 rat=geran nmo=1
variant geran-2 rat=geran nmo=2
vary cause in 3 6 8
vary mode in ps cs-ps

use known-everywhere mode=$mode rat=$rat nmo=$nmo equivalent-plmns=001-02
cells A=serving
power on
use attach-request mode=$mode rats=all id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
1  send ATTACH-REJECT cause=$cause
   check emm=DEREGISTERED eps-update-status=roaming-not-allowed equivalent-plmns=none
       gprs-update-status=roaming-not-allowed ps-usim-valid=no cs-usim-valid=no
   release
2  cells A=off B=serving
   user attach
   silence 2h
   cells B=off G=serving
   silence 2h
3  cells G=off U=serving
   user attach
   silence 2h
   page ps P-TMSI-1
   page cs TMSI-1
   page cs IMSI-1
   silence
4  power off
if lte
    cells U=off A=serving
    power on
    use attach-request mode=$mode rats=all
else
    power on
    use attach-afresh-in-2g-3g mode=$mode rat=$rat nmo=$nmo
end
