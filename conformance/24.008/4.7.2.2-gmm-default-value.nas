case 24.008 4.7.2.2 With no value received before, an unprotected accept cannot make T3312 exceed its default

use gmm-cells
usim remove
cells A=serving
power on
user connect emergency=yes
expect ATTACH-REQUEST
send ATTACH-ACCEPT periodic-ra-update-timer=2h
expect ATTACH-COMPLETE
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT
release
check T3312=54min
