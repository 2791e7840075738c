case 23.122 4.4.3.1 At switch-on an equivalent PLMN comes before the home PLMN

use switched-off on I equivalent-plmns=003-101
1  cells A=serving I=off J=suitable
   power on
   expect ATTACH-REQUEST on J
