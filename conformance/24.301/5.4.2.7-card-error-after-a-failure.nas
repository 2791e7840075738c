case 24.301 5.4.2.7 A card error starts T3410 again, which a failed challenge had stopped

use attaching
send AUTHENTICATION-REQUEST challenge=stale-sqn
expect AUTHENTICATION-FAILURE cause=21
usim error
1  send AUTHENTICATION-REQUEST
   check timers=T3410 T3410=15s
2  expect ATTACH-REQUEST on A after 25s from 1
   observe no notice false-network
