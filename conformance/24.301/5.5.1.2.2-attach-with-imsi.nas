case 24.301 5.5.1.2.2 A UE configured so attaches by IMSI in a new PLMN, rather than update

variant moved
variant restarted
vary mode in ps cs-ps
ue mode=$mode
usim attach-with-imsi=yes
use switched-off equivalent-plmns=002-101
# An equivalent PLMN is not a new one.
1  cells A=off I=serving
   power on
   use attach-request on I mode=$mode id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
   use accept-attach
   release
if moved
    cells I=off G=serving
else
    use switch-off
    cells I=off G=serving
    power on
end
2  use attach-request on G mode=$mode id=IMSI-1 ksi=2 tai=TAI-9 lai=002-101:1 tmsi=TMSI-1
       within 5min
   use accept-attach
   check guti=GUTI-7
