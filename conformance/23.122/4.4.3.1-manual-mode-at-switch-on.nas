case 23.122 4.4.3.1 In manual mode the UE waits at switch-on for its PLMN, even if home is in reach
vary mode in ps cs-ps

ue mode=$mode
usim home-before-registered=yes      # which is for automatic mode only
power on
user select-manually 002-101
cells I=serving
1  use attach-request on I mode=$mode
   use accept-attach
   release
2  use switch-off
   cells I=off A=serving
   power on
   silence 2h
3  cells I=suitable
   use attach-request on I mode=$mode id=GUTI-9 ksi=1 tai=TAI-9 lai=002-101:1 tmsi=TMSI-1
