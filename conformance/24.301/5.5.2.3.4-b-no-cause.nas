case 24.301 5.5.2.3.4 After a detach with no cause the UE forgets its GUTI, and waits for T3402

use registered-and-connected
send DETACH-REQUEST detach-type=re-attach-not-required cause=absent
expect DETACH-ACCEPT
release
check emm=DEREGISTERED.ATTEMPTING-TO-ATTACH
expect ATTACH-REQUEST after 12min eps-mobile-identity=IMSI-1 ksi=none
