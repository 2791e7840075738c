case 23.122 4.4.3 An entry that names only technologies that the UE lacks is ignored

ue rats=eutran
usim operator-plmns=002-103:utran,002-102:eutran
cell V eutran plmn=002-102
0  use registered on I equivalent-plmns=002-103
1  cells V=suitable
2  expect TRACKING-AREA-UPDATE-REQUEST on V after 60min from 0
