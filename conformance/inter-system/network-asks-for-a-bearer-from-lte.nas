case inter-system The network's request replaces a context whose APN only the MME named (TS 24.008 6.1.3.1.5 d)

use on-lte
use redirect
expect ROUTING-AREA-UPDATE-REQUEST
use accept-rau
check bearers=5 bearer-5.apn=internet bearer-5.address=10.0.0.5,::5
send REQUEST-PDP-CONTEXT-ACTIVATION ti-value=4 ti-flag=0 offered-pdp-address=10.0.0.5,2001:db8::5
    apn=internet
check bearers=none
expect ACTIVATE-PDP-CONTEXT-REQUEST ti-value=4
