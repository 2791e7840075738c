case 24.301 5.5.1.2.6 The status gives the ESM cause of an attach that will be tried again

use attaching on A
use secure
send ATTACH-REJECT cause=19 containing PDN-CONNECTIVITY-REJECT cause=29
release
check eps-status=searching eps-cause=19 eps-session-cause=29 eps-next-try=10s
expect ATTACH-REQUEST after 10s
send ATTACH-REJECT cause=17
check eps-cause=17 eps-session-cause=none
