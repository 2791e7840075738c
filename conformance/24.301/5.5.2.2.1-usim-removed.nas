case 24.301 5.5.2.2.1 Removing the USIM is a switch-off detach

use registered
usim remove
expect DETACH-REQUEST detach-type.switch-off=1
check emm=DEREGISTERED.NO-IMSI bearers=none
observe release after 10s
usim insert
expect ATTACH-REQUEST eps-mobile-identity=GUTI-1
