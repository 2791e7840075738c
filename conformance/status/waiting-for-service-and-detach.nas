case 24.301 10.2 A service request waits 5 s for its answer, and a detach 15 s

use registered on A
user data
expect SERVICE-REQUEST
check eps-waiting=service-request,answer eps-waiting-end=5s eps-waiting-trigger=24.301:5.6.1.1
bearers
check eps-waiting=none
user detach
expect DETACH-REQUEST
check eps-waiting=detach,answer eps-waiting-end=15s eps-waiting-clause=24.301:5.5.2.2.1
send DETACH-ACCEPT
release
check eps-waiting=attach,detached eps-waiting-end=none
