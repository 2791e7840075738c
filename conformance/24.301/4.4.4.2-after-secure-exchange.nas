case 24.301 4.4.4.2 Once exchange is secure, a plain or wrongly signed message is dropped

vary message in IDENTITY-REQUEST AUTHENTICATION-REQUEST AUTHENTICATION-REJECT ATTACH-REJECT

use attaching
use secure
1  send $message plain
   observe notice discarded unprotected
2  send $message bad-mac
   observe notice discarded integrity-failed
3  check emm=REGISTERED-INITIATED timers=T3410
4  send ATTACH-ACCEPT
   expect ATTACH-COMPLETE count=1
