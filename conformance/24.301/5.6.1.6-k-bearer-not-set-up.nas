case 24.301 5.6.1.6 A bearer that gets no radio bearer ends locally

use registered-and-connected
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-ACCEPT
release
user data
expect SERVICE-REQUEST
bearers 5
check bearers=5 emm=REGISTERED.NORMAL-SERVICE
