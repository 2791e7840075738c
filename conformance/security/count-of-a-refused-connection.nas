case 24.301 4.4.3.1 No failure to establish the RRC connection uses a COUNT, and every other failure does

use registered
1  refuse failure
   user data
   refuse normal
   user data
   refuse normal extended-wait=10s
   user data
   refuse random-access-failed
   user data
   refuse barred
   user data
   unbar
   user data
   expect SERVICE-REQUEST count=2
2  release failure
   user data
   expect SERVICE-REQUEST count=3
