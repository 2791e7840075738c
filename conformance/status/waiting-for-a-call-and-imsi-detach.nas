case 24.008 11.2 An MM connection waits 15 s for its answer, and an IMSI detach 5 s for the release

cell A geran lac=1
ue mode=cs
use cs-registered on A
user call
expect CM-SERVICE-REQUEST
check cs-waiting=service-request,answer cs-waiting-end=15s cs-waiting-trigger=24.008:4.5.1.1
send CM-SERVICE-ACCEPT
check cs-waiting=none
user hang-up
release
user detach
expect IMSI-DETACH-INDICATION
check cs-waiting=detach,answer cs-waiting-end=5s cs-waiting-clause=24.008:4.3.4.1
release
check cs-waiting=update,detached cs-waiting-end=none
