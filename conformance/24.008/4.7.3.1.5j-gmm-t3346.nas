case 24.008 4.7.3.1.5 j Under T3346 the MS attaches only for an emergency

use gmm-cells
use gprs-attaching on A
send ATTACH-REJECT cause=22 t3346=1min
release
user attach
cells A=off B=serving
silence 10min
user connect emergency=yes
expect ATTACH-REQUEST attach-type.value=emergency-attach mobile-identity=IMSI-1
