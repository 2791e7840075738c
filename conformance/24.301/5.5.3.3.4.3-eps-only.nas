case 24.301 5.5.3.3.4.3 What each cause in a combined update's accept leaves of non-EPS services

variant unknown cause=2 state=NORMAL-SERVICE status=roaming-not-allowed t3411=stopped t3402=stopped
variant unreachable cause=16 state=ATTEMPTING-TO-UPDATE-MM status=updated t3411=10s t3402=stopped
variant failure cause=17 state=ATTEMPTING-TO-UPDATE-MM status=updated t3411=10s t3402=stopped
variant unavailable cause=18 state=NORMAL-SERVICE status=not-updated t3411=stopped t3402=stopped
variant congestion cause=22 state=ATTEMPTING-TO-UPDATE-MM status=updated t3411=stopped t3402=12min
ue mode=cs-ps
use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-ACCEPT eps-update-result=ta-updated cause=$cause
check emm=REGISTERED.$state eps-update-status=updated cs-update-status=$status
check T3411=$t3411 T3402=$t3402
