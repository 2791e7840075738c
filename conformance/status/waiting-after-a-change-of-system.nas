case 24.008 4.7.5.1 In 3G the packet registration is GMM's, and EMM owes nothing

cell U utran
use registered on A
check eps-waiting=none gprs-waiting=none
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST
check eps-waiting=none gprs-waiting=update,answer
integrity
send ROUTING-AREA-UPDATE-ACCEPT
release
check eps-waiting=none gprs-waiting=none
