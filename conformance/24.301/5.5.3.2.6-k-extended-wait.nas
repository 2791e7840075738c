case 24.301 5.5.3.2.6 An extended wait time holds back only a low-priority UE

variant low low=yes retry=5min
variant other low=no retry=10s
usim low-priority=$low
use registered t3412=54min
expect TRACKING-AREA-UPDATE-REQUEST after 54min
release extended-wait=5min
check emm=REGISTERED.ATTEMPTING-TO-UPDATE
expect TRACKING-AREA-UPDATE-REQUEST after $retry
