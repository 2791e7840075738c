case 24.301 5.5.1.2.5B With normal service an emergency does not wait for T3402

use attaching
send ATTACH-REJECT cause=111
release
user connect emergency=yes
expect ATTACH-REQUEST eps-attach-type=eps-attach establishment=emergency-call
use accept-attach
expect PDN-CONNECTIVITY-REQUEST request-type=emergency
