case 24.301 5.3.6 In a PLMN that is not equivalent, T3402 has its default

use registered t3402=2min
cells A=off G=serving
expect TRACKING-AREA-UPDATE-REQUEST on G within 5min
send TRACKING-AREA-UPDATE-REJECT cause=111
check T3402=12min
