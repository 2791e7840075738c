case inter-system If the network does not move it, the UE finds 3G by itself (TS 24.301 5.6.1.6 d)

use on-lte mode=cs-ps t3412=1h
release
cells U=suitable
user call
expect EXTENDED-SERVICE-REQUEST
expect ROUTING-AREA-UPDATE-REQUEST on U after 10s
expect CM-SERVICE-REQUEST on U
