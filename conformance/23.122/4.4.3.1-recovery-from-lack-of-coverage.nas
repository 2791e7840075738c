case 23.122 4.4.3.1 Out of coverage the UE searches ever less often, then takes what it finds

use registered on A
1  cells A=off
   check eps-status=unknown eps-reason=no-cell eps-next-try=30s
2  wait 30s
   check eps-next-try=1min
3  cells I=serving
   expect TRACKING-AREA-UPDATE-REQUEST on I
