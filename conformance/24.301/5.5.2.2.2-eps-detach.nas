case 24.301 5.5.2.2.2 A detached UE stays away until it is asked to attach

use registered
user detach
expect DETACH-REQUEST detach-type=eps-detach detach-type.switch-off=0
check emm=DEREGISTERED-INITIATED T3421=15s
send DETACH-ACCEPT
release
silence 2h
check emm=DEREGISTERED bearers=none
user attach
expect ATTACH-REQUEST eps-mobile-identity=GUTI-1
