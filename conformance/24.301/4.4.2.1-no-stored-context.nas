case 24.301 4.4.2.1 A context that was in use at a power cut is not used again

ue storage=yes
use registered
1  power cut
2  power on
   expect ATTACH-REQUEST header=plain ksi=none
3  use accept-attach
