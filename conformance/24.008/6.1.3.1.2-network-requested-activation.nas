case 24.008 6.1.3.1.2 The network's request stops T3396, and the MS asks for what is offered

variant utran rat=utran
variant geran rat=geran

cell A $rat rai=RAI-1
use pdp-context on A
user connect push
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-REJECT cause=26 back-off-timer-value=1h
send REQUEST-PDP-CONTEXT-ACTIVATION ti-value=3 offered-pdp-address=10.0.0.99 apn=push
expect ACTIVATE-PDP-CONTEXT-REQUEST ti-value=3 ti-flag=1 requested-pdp-address=10.0.0.99 apn=push
check T3396=stopped
send ACTIVATE-PDP-CONTEXT-ACCEPT
check bearer-6.address=10.0.0.99
