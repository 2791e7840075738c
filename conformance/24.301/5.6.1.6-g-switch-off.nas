case 24.301 5.6.1.6 A switch-off during a service request is a detach

vary mode in ps cs-ps
use s1-registered mode=$mode s1=wb
use s1-data-request s1=wb
power off
use detach-request mode=$mode switch-off=1
silence
power on
use attach-request mode=$mode id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
