case 24.008 4.1.1.1.1 After an unprotected emergency attach, SERVICE ACCEPT needs no integrity

use gmm-cells
usim remove
cells A=serving
power on
user connect emergency=yes
expect ATTACH-REQUEST
send ATTACH-ACCEPT
expect ATTACH-COMPLETE
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT
release
user data
expect SERVICE-REQUEST
send SERVICE-ACCEPT
check gmm=REGISTERED.NORMAL-SERVICE T3317=stopped
