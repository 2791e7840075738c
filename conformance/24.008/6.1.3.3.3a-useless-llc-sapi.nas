case 24.008 6.1.3.3.3a The MS answers a modification that it cannot take with a deactivation

cell A geran rai=RAI-1
use pdp-context on A
send MODIFY-PDP-CONTEXT-REQUEST requested-llc-sapi=0x7
expect DEACTIVATE-PDP-CONTEXT-REQUEST cause=37
