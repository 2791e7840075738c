case 23.122 4.4.3.1.2 The user may select a forbidden PLMN, and success takes it off the list

usim forbidden-plmns=002-101
cells I=serving
power on
1  user select-manually 002-101
   expect ATTACH-REQUEST on I
2  use accept-attach
   check forbidden-plmns=none usim.forbidden-plmns=none
