case 23.122 3.1 A PLMN stays on the card when the user tries it and the reject is unprotected

usim forbidden-plmns=002-101
cells I=serving
power on
1  user select-manually 002-101
   expect ATTACH-REQUEST on I
2  send ATTACH-REJECT cause=11 plain
   release
   check usim.forbidden-plmns=002-101
3  silence 2h                        # T3247 lifts only what an unprotected reject added
   check forbidden-plmns=002-101 usim.forbidden-plmns=002-101
