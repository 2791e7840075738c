case 24.301 5.5.2.3.2 The UE attaches again after the release, whatever the cause, with T3346 stopped

use registered-and-connected
send DETACH-REQUEST detach-type=re-attach-required cause=3
expect DETACH-ACCEPT
check emm=DEREGISTERED.ATTEMPTING-TO-ATTACH bearers=none     # 5.2.2.4
silence 2s
release
expect ATTACH-REQUEST eps-mobile-identity=GUTI-1
