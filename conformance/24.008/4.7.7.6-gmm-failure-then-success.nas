case 24.008 4.7.7.6 A failure stops T3310, and a good challenge starts it again

variant mac challenge=bad-mac cause=20 timer=T3318 length=20s
variant synch challenge=stale-sqn cause=21 timer=T3320 length=15s
variant gsm challenge=gsm cause=23 timer=T3318 length=20s
use gmm-cells
use gprs-attaching on A
send AUTHENTICATION-AND-CIPHERING-REQUEST challenge=$challenge
expect AUTHENTICATION-AND-CIPHERING-FAILURE cause=$cause
check $timer=$length T3310=stopped
wait 10s
send AUTHENTICATION-AND-CIPHERING-REQUEST
expect AUTHENTICATION-AND-CIPHERING-RESPONSE
check $timer=stopped T3310=15s
