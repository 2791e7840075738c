case 23.122 4.4.3.1.1 Home, the user's list, the operator's list, then the strongest

cell U eutran plmn=002-01
cell O eutran plmn=002-02
cell S eutran plmn=002-03
cell W eutran plmn=002-04
usim user-plmns=002-01 operator-plmns=002-02
cells A=-110 U=-105 O=-100 W=-95 S=-90
power on
1  expect ATTACH-REQUEST on A
2  cells A=off
   expect ATTACH-REQUEST on U
3  cells U=off
   expect ATTACH-REQUEST on O
4  cells O=off
   expect ATTACH-REQUEST on S
