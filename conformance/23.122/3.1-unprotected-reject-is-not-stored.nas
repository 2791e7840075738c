case 23.122 3.1 A PLMN that an unprotected reject forbade stays off the USIM

use attaching on I
1  send ATTACH-REJECT cause=11 plain
   release
   check forbidden-plmns=002-101 usim.forbidden-plmns=none
2  power off
   power on
   expect ATTACH-REQUEST on I
