case 23.122 4.4.3.2.1 In user reselection the previous PLMN comes last, and its equivalents do not count

use registered on I equivalent-plmns=003-101
1  user select-automatically
   silence
   check cell=I
2  cells J=suitable
   user select-automatically
   expect TRACKING-AREA-UPDATE-REQUEST on J
