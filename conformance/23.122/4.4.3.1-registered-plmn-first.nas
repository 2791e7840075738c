case 23.122 4.4.3.1 At switch-on the registered PLMN comes before the home PLMN

use switched-off on I
1  cells A=serving I=suitable
   power on
   expect ATTACH-REQUEST on I
