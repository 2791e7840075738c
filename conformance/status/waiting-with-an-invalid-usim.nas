case 24.301 5.3.7a An invalid USIM holds the attach back until T3245 expires, or for good
variant t3245 timed=yes left=12h..24h
variant for-good timed=no left=none

usim use-t3245=$timed
use attaching on A
use secure
send ATTACH-REJECT cause=3
release
check eps-waiting=attach,usim-invalid eps-waiting-end=$left
