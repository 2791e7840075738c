case 24.301 5.3.11 A UE that must attach by IMSI in a new PLMN does so only when it wakes

ue active-time=1min
usim attach-with-imsi=yes
use registered t3324=0s t3412=1h
cells A=off G=serving
expect ATTACH-REQUEST on G after 1h eps-mobile-identity=IMSI-1
