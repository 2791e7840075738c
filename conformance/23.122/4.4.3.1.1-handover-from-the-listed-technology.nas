case 23.122 4.4.3.1.1 Registering on another technology, after a handover, also frees the choice of cells

usim operator-plmns=002-81:utran
cell U utran plmn=002-81 level=-100
cell G2 geran plmn=002-81 level=-70
ue mode=cs
power on
1  expect LOCATION-UPDATING-REQUEST on U
2  handover G2
3  use cs-accept-update
   release
   observe no search
   check cell=G2 suitable=yes
