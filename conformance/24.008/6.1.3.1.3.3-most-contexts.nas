case 24.008 6.1.3.1.3.3 and 6.1.3.1.4 After cause #65 the MS has no room for another context

cell A utran rai=RAI-1
use pdp-context on A
user connect ims
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-REJECT cause=65
user connect mms
observe refused connect full
send REQUEST-PDP-CONTEXT-ACTIVATION ti-value=2
expect REQUEST-PDP-CONTEXT-ACTIVATION-REJECT ti-value=2 ti-flag=1 cause=26
user disconnect iot
expect DEACTIVATE-PDP-CONTEXT-REQUEST
send DEACTIVATE-PDP-CONTEXT-ACCEPT
user connect mms
expect ACTIVATE-PDP-CONTEXT-REQUEST apn=mms
