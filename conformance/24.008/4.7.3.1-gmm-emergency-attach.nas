case 24.008 4.7.3.1 With no USIM, an emergency attach uses the IMEI and needs no integrity

use gmm-cells
usim remove
cells A=serving
power on
user connect emergency=yes
expect ATTACH-REQUEST establishment=emergency-call
    attach-type=emergency-attach,follow-on-request mobile-identity.type=imei
send ATTACH-ACCEPT periodic-ra-update-timer=6min
expect ATTACH-COMPLETE
expect ACTIVATE-PDP-CONTEXT-REQUEST request-type=emergency
send ACTIVATE-PDP-CONTEXT-ACCEPT
check bearers=5
release

# At T3312 it detaches locally (4.7.2.2), and keeps nothing (4.1.3.2).
silence 6min
check gmm=DEREGISTERED.NO-IMSI bearers=none p-tmsi=none
