case 24.301 5.6.1.6 A low-priority UE heeds an extended wait after any SERVICE REQUEST, which has no indicator

variant plain features=0x00 request=SERVICE-REQUEST t3346=5min
variant extended features=0x20 request=EXTENDED-SERVICE-REQUEST t3346=stopped

usim low-priority=yes
use registered eps-network-feature-support=$features
page
expect $request
release extended-wait=5min
check T3346=$t3346
