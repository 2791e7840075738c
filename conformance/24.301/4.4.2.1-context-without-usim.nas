case 24.301 4.4.2.1 With no USIM the old keys are not used, and an EIA0 context outlasts a release

use registered-and-connected
1  usim remove
   expect DETACH-REQUEST header=ciphered
   release
2  user connect emergency=yes
   expect ATTACH-REQUEST header=plain ksi=none
3  use security-mode algorithms=eea0,eia0 ksi=0
   send ATTACH-ACCEPT
   expect ATTACH-COMPLETE
   release
4  cells A=off B=serving
   expect TRACKING-AREA-UPDATE-REQUEST header=integrity ksi=0
