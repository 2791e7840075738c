case 23.122 4.4.3.3 A roaming UE looks for its home PLMN every period T
variant default period=60min
variant short period=6min

usim search-period=$period
0  use registered on G
1  cells A=suitable
2  expect TRACKING-AREA-UPDATE-REQUEST on A after $period from 0
   send TRACKING-AREA-UPDATE-ACCEPT
   check higher-priority-search=stopped
