case 23.122 4.5.5 After cause #15 the UE tries its PLMN's other areas before another PLMN

use attaching on I
cells A=serving L=suitable
1  send ATTACH-REJECT cause=15
   release
   expect ATTACH-REQUEST on L
2  send ATTACH-REJECT cause=15
   release
   expect ATTACH-REQUEST on A
