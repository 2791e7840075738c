case 24.301 6.4.4.3 A default bearer takes its dedicated bearers with it

variant dedicated ebi=7 left=5,6
variant default ebi=6 left=5

use two-pdns
use dedicated-bearer linked=6
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=$ebi cause=36
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT ebi=$ebi pti=0
check bearers=$left
silence
