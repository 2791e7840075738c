case 24.301 5.6.1.2.1 Data in idle mode is a SERVICE REQUEST, which radio bearers complete

use registered
user data
expect SERVICE-REQUEST header=service-request establishment=mo-data
check emm=SERVICE-REQUEST-INITIATED T3417=5s
bearers
check emm=REGISTERED.NORMAL-SERVICE T3417=stopped
user data
silence
