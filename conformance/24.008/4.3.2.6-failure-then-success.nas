case 24.008 4.3.2.6 c and d A good challenge after a failure starts T3210 again

variant mac challenge=bad-mac cause=20 timer=T3214 length=20s
variant synch challenge=stale-sqn cause=21 timer=T3216 length=15s
use cs-updating
wait 5s
send MM:AUTHENTICATION-REQUEST challenge=$challenge
expect MM:AUTHENTICATION-FAILURE cause=$cause
check $timer=$length T3210=stopped
send MM:IDENTITY-REQUEST identity-type=imsi
expect MM:IDENTITY-RESPONSE mobile-identity=IMSI-1
send MM:AUTHENTICATION-REQUEST
expect MM:AUTHENTICATION-RESPONSE
check $timer=stopped T3210=20s
