case 23.122 4.4.5 After cause #13 the UE selects a PLMN again

use registered on I
cells I=off L=serving J=suitable
expect TRACKING-AREA-UPDATE-REQUEST on L
1  send TRACKING-AREA-UPDATE-REJECT cause=13
   release
2  expect TRACKING-AREA-UPDATE-REQUEST on J
