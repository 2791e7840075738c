case 24.301 5.5.1.2.2 A UE configured so attaches by IMSI in a new PLMN, rather than update

usim attach-with-imsi=yes
use registered
cells A=off G=serving
expect ATTACH-REQUEST on G within 5min eps-mobile-identity=IMSI-1
