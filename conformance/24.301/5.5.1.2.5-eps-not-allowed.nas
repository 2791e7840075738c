case 24.301 5.5.1.2.5, 5.5.1.3.5 After #7 the USIM is invalid for packet services until switch-off

vary mode in ps cs-ps
vary rat in utran geran
vary nmo in 1 2

use known-everywhere mode=$mode rat=$rat nmo=$nmo equivalent-plmns=001-02
cells A=serving
power on
use attach-request mode=$mode rats=all id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
1  send ATTACH-REJECT cause=7
   check emm=DEREGISTERED eps-update-status=roaming-not-allowed equivalent-plmns=none
       gprs-update-status=roaming-not-allowed p-tmsi=none signature=none ps-usim-valid=no
   release
2  cells A=off B=serving
   silence 2h
3  cells B=off U=serving
if $mode=cs-ps
    use location-update-request rat=$rat type=imsi-attach id=TMSI-1 lai=LAI-1 cksn=1
        within 10min
    use cs-accept-update
    release
    page cs TMSI-1
    expect PAGING-RESPONSE mobile-identity=TMSI-1
    release
end
4  silence 2h
5  cells U=off
   power off
   cells A=serving
   power on
   use attach-request mode=$mode rats=all lai=LAI-1 tmsi=TMSI-1
