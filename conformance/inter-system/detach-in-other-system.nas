case inter-system A detach in one system ends the one registration (TS 24.301 5.1.4)

use isr-active
user detach
expect GMM:DETACH-REQUEST
send GMM:DETACH-ACCEPT
release
check emm=EMM-DEREGISTERED T3412=stopped bearers=none
cells U=off A=serving
silence
user attach
expect EMM:ATTACH-REQUEST old-guti-type=native eps-mobile-identity=GUTI-1
