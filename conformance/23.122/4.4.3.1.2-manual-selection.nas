case 23.122 4.4.3.1.2 In manual mode the UE uses the user's PLMN and no other, also after a restart

use registered on A
1  cells I=suitable
   user select-manually 002-101
   expect TRACKING-AREA-UPDATE-REQUEST on I
   send TRACKING-AREA-UPDATE-ACCEPT
   release
   check eps-status=roaming higher-priority-search=stopped
2  cells I=off
   silence 2h
3  power cut
   power on
   silence 10min
4  cells I=suitable
   expect ATTACH-REQUEST on I
