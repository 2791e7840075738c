case 23.122 4.4.3.1.1 An entry of a PLMN list counts only for its technologies

usim user-plmns=002-101:utran,003-101:eutran
cells I=serving J=suitable
power on
1  expect ATTACH-REQUEST on J
