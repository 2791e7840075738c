case inter-system A location update ends ISR (TS 24.008 4.4.4.1)

use isr-active mode=cs-ps
cell U t3212=6min
expect LOCATION-UPDATING-REQUEST within 6min location-updating-type=periodic
send LOCATION-UPDATING-ACCEPT
release
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST old-guti-type=mapped
    eps-update-type=combined-ta-la-updating-with-imsi-attach
