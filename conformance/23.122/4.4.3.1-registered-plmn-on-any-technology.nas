case 23.122 4.4.3.1 The registered PLMN is selected on any technology, whatever the lists name

usim user-plmns=002-101:utran,003-101 guti=GUTI-9 last-tai=TAI-9 eps-update-status=updated
cell U utran plmn=002-101 level=-100
cells I=serving J=serving
power on
1  expect EMM:ATTACH-REQUEST on I
