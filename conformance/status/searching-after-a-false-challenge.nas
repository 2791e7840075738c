case 24.008 4.7.7.6 An attach in 2G is still under way while T3318 runs in place of T3310

cell A geran rai=RAI-1
use gprs-attaching on A
send AUTHENTICATION-AND-CIPHERING-REQUEST challenge=bad-mac
expect AUTHENTICATION-AND-CIPHERING-FAILURE
check T3310=stopped gprs-status=searching gprs-reason=not-registered
