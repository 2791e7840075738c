case 24.008 4.7.2.2 a After T3323 has expired out of coverage, the update in mode I is with IMSI attach

use with-isr mode=cs-ps nmo=1 periodic-ra-update-timer=6min t3323=10min

# T3312 expires in coverage, where only T3346 holds the update back.
1  user data
   expect SERVICE-REQUEST
   send SERVICE-REJECT cause=22 t3346=15min     # unprotected, so T3346 runs for 15 to 30 min
   release
   silence 7min
   check T3323=9min
2  cells V=off
   silence 30min
   check T3323=stopped T3346=stopped
3  cells V=serving
   expect ROUTING-AREA-UPDATE-REQUEST update-type=combined-ra-la-updating-with-imsi-attach
