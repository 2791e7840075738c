case inter-system A location update leaves ISR active in a PLMN that gave EMM cause #18 (TS 24.008 4.4.4.1)

use on-lte mode=cs-ps eps-attach-result=eps-only emm-cause=18 t3412=1h
release
cell U t3212=6min
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST
expect LOCATION-UPDATING-REQUEST
use accept-rau update-result=ra-updated-and-isr-activated
use cs-accept-update
release
expect LOCATION-UPDATING-REQUEST after 6min location-updating-type=periodic
send LOCATION-UPDATING-ACCEPT
release
cells U=off A=serving
silence
