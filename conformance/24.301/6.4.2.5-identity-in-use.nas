case 24.301 6.4.2.5 a and b A new dedicated bearer displaces the bearer that has its identity

variant default ebi=6 left=5,6
variant dedicated ebi=7 left=5,6,7

use two-pdns
use dedicated-bearer linked=6
use dedicated-bearer ebi=$ebi linked=5
check bearers=$left bearer-${ebi}.default=5
