case 33.401 6.4 The keys outlast switch-off with their USIM, and no time without it while switched on

use registered-and-connected
1  power off
   expect DETACH-REQUEST
   usim remove
   usim insert
   power on
   expect ATTACH-REQUEST header=integrity ksi=1
   use accept-attach
   # a: the card is removed while the UE is on.
2  usim remove
   expect DETACH-REQUEST header=ciphered
   usim insert
   expect ATTACH-REQUEST header=plain ksi=none eps-mobile-identity=GUTI-1
   use accept-attach
   # c: the UE comes up with no card.
3  power off
   expect DETACH-REQUEST
   usim remove
   power on
   usim insert
   expect ATTACH-REQUEST header=plain ksi=none eps-mobile-identity=GUTI-1
