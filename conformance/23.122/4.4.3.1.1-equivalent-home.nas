case 23.122 4.4.3.1.1 The equivalent home PLMN of highest priority takes the home PLMN's place

usim equivalent-home-plmns=003-101,002-101
cells A=-70 I=serving J=suitable
power on
1  expect ATTACH-REQUEST on J
   use accept-attach
   check eps-status=home higher-priority-search=stopped
