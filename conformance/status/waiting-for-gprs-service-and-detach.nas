case 24.008 11.2.2 A service request and a GPRS detach each wait 15 s for their answer

cell A utran rai=RAI-1
use gprs-registered on A
page ps
expect SERVICE-REQUEST
check gprs-waiting=service-request,answer gprs-waiting-end=15s gprs-waiting-trigger=24.008:4.7.13
integrity
check gprs-waiting=none
user detach
expect DETACH-REQUEST
check gprs-waiting=detach,answer gprs-waiting-end=15s gprs-waiting-clause=24.008:4.7.4.1.1
send DETACH-ACCEPT
release
check gprs-waiting=attach,detached gprs-waiting-end=none
