case 24.301 9.9.3.16B The unit of 320 hours is not for T3447, where it counts as one hour

ue service-gap-control=yes
use registered t3447=0xc1
check T3447=1h
