case 24.301 5.5.2.2.1 A detach at switch-off needs no accept, and the UE acts on nothing that follows

use registered-and-connected on A
1  use switch-off
   check emm=NULL
2  send DETACH-ACCEPT
   send IDENTITY-REQUEST
   send GUTI-REALLOCATION-COMMAND guti=GUTI-2
   silence
3  power on
   expect ATTACH-REQUEST eps-mobile-identity=GUTI-1
