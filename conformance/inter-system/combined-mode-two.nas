case inter-system In mode II, T3212 takes over what is left of T3412 (TS 24.008 4.4.1 i, 4.4.2)

variant running t3412=20min first=15min
variant long t3412=3h first=1h
variant stopped t3412=deactivated
vary rat in utran geran
use on-lte mode=cs-ps t3412=$t3412
release
cell V $rat rai=RAI-1 t3212=1h
wait 5min

1  cells A=off V=serving
   if stopped
       use location-update-request on V rat=$rat id=TMSI-1 lai=LAI-1
       use cs-accept-update tmsi=TMSI-2
       release cs
   end
   use routing-update-request on V rat=$rat mode=cs-ps id=c0010001 p-tmsi-type=mapped
       rai=001-01:32769:1 signature=present
   use accept-rau
   release
2  if running|long
       use location-update-request on V rat=$rat type=periodic id=TMSI-1 lai=LAI-1 after $first
       use cs-accept-update tmsi=TMSI-2
       release
   end
3  use location-update-request on V rat=$rat type=periodic id=TMSI-2 cksn=1 lai=LAI-1 after 1h
