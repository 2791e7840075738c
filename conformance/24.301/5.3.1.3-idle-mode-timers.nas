case 24.301 5.3.1.3 With suspend indication the UE is in EMM-IDLE mode: T3412, T3324 and T3447 run

ue active-time=10s service-gap-control=yes
use suspended t3412=6min t3324=10s t3447=2min
check T3412=6min T3324=10s T3447=2min

1  observe power-saving true after 10s
   user data
   observe refused data-pending back-off t3447
   check suspended=yes
2  expect TRACKING-AREA-UPDATE-REQUEST after 350s eps-update-type=periodic-updating
   observe establishment granted mo-signalling resume
   check T3412=stopped power-saving=no
   send TRACKING-AREA-UPDATE-ACCEPT t3412=6min eps-network-feature-support=0x0003
3  release suspend
   check T3412=6min suspended=yes
