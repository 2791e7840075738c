case 24.301 5.3.9 T3346 outlasts a restart, and the status says so

use attaching
use secure
1 send ATTACH-REJECT cause=22 t3346=20min
release
wait 5min
power off
wait 5min
power on
check T3346=10min eps-reason=back-off:t3346 eps-next-try=10min
expect ATTACH-REQUEST after 20min from 1
