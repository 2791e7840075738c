case 24.301 5.4.2.7 c, d, e A failed challenge stops T3410, and a good one starts it again (D12)

variant c fault=bad-mac cause=20 timer=T3418 length=20s auts=absent
variant d fault=non-eps cause=26 timer=T3418 length=20s auts=absent
variant e fault=stale-sqn cause=21 timer=T3420 length=15s auts=present

use attaching
wait 5s
1  send AUTHENTICATION-REQUEST challenge=$fault
   expect AUTHENTICATION-FAILURE cause=$cause authentication-failure-parameter=$auts
   check timers=$timer $timer=$length
2  send IDENTITY-REQUEST
   expect IDENTITY-RESPONSE mobile-identity=IMSI-1
   silence 14s
3  use authentication
   check $timer=stopped T3410=15s
4  use security-mode
