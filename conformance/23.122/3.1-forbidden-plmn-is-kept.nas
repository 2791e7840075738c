case 23.122 3.1 A forbidden PLMN goes on the USIM, and outlasts switch-off

use attaching on I
use secure
1  send ATTACH-REJECT cause=11
   release
   check forbidden-plmns=002-101 usim.forbidden-plmns=002-101 eps-status=denied eps-cause=11
2  silence 25h
3  power off
   power on
   silence 1h
4  cells J=suitable
   expect ATTACH-REQUEST on J
