case 23.122 4.4.3.2.1 User reselection leaves out one combination of network and technology

usim user-plmns=002-101:eutran,002-101:utran,003-101
cell U utran plmn=002-101 level=-100
cells J=-95
use registered on I
1  user select-automatically
   expect ROUTING-AREA-UPDATE-REQUEST on U
