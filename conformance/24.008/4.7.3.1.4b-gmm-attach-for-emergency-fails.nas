case 24.008 4.7.3.1.4b An ordinary attach made for an emergency is not counted

use gmm-cells
cell A barred=0..9
cells A=serving
power on
user connect emergency=yes
expect ATTACH-REQUEST establishment=emergency-call attach-type=gprs-attach,follow-on-request
send ATTACH-REJECT cause=111
observe refused connect
check T3302=stopped
