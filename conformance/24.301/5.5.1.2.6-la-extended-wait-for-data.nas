case 24.301 5.5.1.2.6 An extended wait time for CP data counts in NB-S1 mode only

variant narrowband coverage=narrowband retry=5min
variant wideband coverage=normal retry=10s
cell A coverage=$coverage
use attaching
release extended-wait-cp-data=5min
expect ATTACH-REQUEST after $retry
