case inter-system T3423 owes no location update once the IMSI is detached (TS 24.008 4.4.1 c, 4.4.3)

use on-lte mode=cs-ps t3412=30min t3423=10min
release
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST
use accept-rau update-result=ra-updated-and-isr-activated
release
user detach cs
expect IMSI-DETACH-INDICATION
release
silence 45min
user attach
expect LOCATION-UPDATING-REQUEST location-updating-type=imsi-attach
