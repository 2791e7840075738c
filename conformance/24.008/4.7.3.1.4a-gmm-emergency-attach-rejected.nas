case 24.008 4.7.3.1.4a The user hears that an emergency attach was rejected

use gmm-cells
usim remove
cells A=serving
power on
user connect emergency=yes
expect ATTACH-REQUEST
send ATTACH-REJECT cause=5
observe refused connect
check gmm=DEREGISTERED.NO-IMSI
silence 1h
