case inter-system With ISR the UE moves in silence, and keeps both timers (TS 24.301 5.1.4, 5.3.5)

use isr-active
check T3412=1h T3312=30min
cells U=off A=serving
silence 1min
check emm=EMM-REGISTERED.NORMAL-SERVICE
page ps
expect EMM:SERVICE-REQUEST
bearers
release
cells A=off U=serving
silence 1min
page ps P-TMSI-1
expect GMM:SERVICE-REQUEST service-type=paging-response
