case 24.008 8.3.2 SM messages with a transaction identifier that is unknown, or wrongly in use

cell A utran rai=RAI-1
use pdp-context on A
use secondary-pdp-context
   send raw fa084624
b: send DEACTIVATE-PDP-CONTEXT-REQUEST ti-value=20 ti-flag=1
   expect SM-STATUS ti-value=20 ti-flag=0 cause=81
   send SM-STATUS ti-value=20 ti-flag=1 cause=81
c: send REQUEST-PDP-CONTEXT-ACTIVATION ti-value=0 ti-flag=1
   silence
   check bearers=5,6
f: send REQUEST-PDP-CONTEXT-ACTIVATION ti-value=1 ti-flag=0
   check bearers=5
   expect ACTIVATE-PDP-CONTEXT-REQUEST ti-value=1 ti-flag=1
