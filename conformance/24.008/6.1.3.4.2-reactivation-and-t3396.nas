case 24.008 6.1.3.4.2 Cause #39 brings a new activation, and cause #26 holds it back

cell A utran rai=RAI-1
use pdp-context on A
send DEACTIVATE-PDP-CONTEXT-REQUEST cause=39
expect DEACTIVATE-PDP-CONTEXT-ACCEPT
expect ACTIVATE-PDP-CONTEXT-REQUEST apn=iot
send ACTIVATE-PDP-CONTEXT-ACCEPT
send DEACTIVATE-PDP-CONTEXT-REQUEST cause=26 t3396-value=3min
expect DEACTIVATE-PDP-CONTEXT-ACCEPT
check T3396=3min
user connect iot
observe refused connect back-off t3396
silence
