case 24.301 5.5.1.2.2 Attached for an emergency, the UE promises no try for circuit services

ue mode=cs-ps
use attaching on A
use secure
send ATTACH-REJECT cause=22 t3346=2min
release
check cs-next-try=2min
user connect emergency=yes
expect ATTACH-REQUEST eps-attach-type=eps-emergency-attach
use accept-attach
check eps-status=emergency-only cs-status=not-registered cs-reason=limited-service cs-next-try=none
