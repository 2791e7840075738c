case 24.008 6.1.3.1.5 d The network's request for a context that the MS has replaces it

cell A utran rai=RAI-1
use pdp-context on A
use secondary-pdp-context
send REQUEST-PDP-CONTEXT-ACTIVATION ti-value=4 offered-pdp-address=10.0.0.5,2001:db8::5 apn=iot
check bearers=none
expect ACTIVATE-PDP-CONTEXT-REQUEST ti-value=4 ti-flag=1 apn=iot
