case 24.301 5.6.1.6 A service request whose connection ends is refused, and not repeated

vary cause in normal failure
use registered
user data
expect SERVICE-REQUEST
release $cause
observe refused data-pending connection-lost
silence
check emm=REGISTERED.NORMAL-SERVICE
