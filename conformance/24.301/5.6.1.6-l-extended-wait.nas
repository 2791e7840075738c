case 24.301 5.6.1.6 An extended wait time starts T3346 in a low-priority UE only

variant low low=yes t3346=5min
variant other low=no t3346=stopped
usim low-priority=$low
use registered
user data
expect SERVICE-REQUEST
release extended-wait=5min
check emm=REGISTERED.NORMAL-SERVICE T3346=$t3346
