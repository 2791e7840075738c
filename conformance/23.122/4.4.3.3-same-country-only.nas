case 23.122 4.4.3.3 The periodic search is limited to the country of the serving PLMN

use registered on I
1  cells A=suitable
   silence 3h
   check cell=I
