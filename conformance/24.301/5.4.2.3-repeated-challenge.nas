case 24.301 5.4.2.3 A repeated challenge gets the stored RES until T3416 expires

use registered-and-connected
1  use authentication
   check T3416=30s
2  wait 29s
   use authentication challenge=repeated
   observe no authenticate
3  wait 1s
   send AUTHENTICATION-REQUEST challenge=repeated
   expect AUTHENTICATION-FAILURE cause=21
