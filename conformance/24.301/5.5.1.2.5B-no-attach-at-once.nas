case 24.301 5.5.1.2.5B An ordinary attach made for an emergency is not counted, nor repeated at once

use attaching
release failure
user connect emergency=yes
expect EMM:ATTACH-REQUEST eps-attach-type=eps-attach establishment=emergency-call
send EMM:ATTACH-REJECT cause=111
observe refused connect
release
check T3402=stopped
expect EMM:ATTACH-REQUEST after 10s
