case 24.008 4.7.1.9 T3340 does not run while any radio access bearer is up

use gmm-cells
use gprs-registered on A
use gmm-activate
bearers 5
handover A rac=2
expect ROUTING-AREA-UPDATE-REQUEST
send ROUTING-AREA-UPDATE-ACCEPT update-result=ra-updated,no-follow-on-proceed
check T3340=stopped
user data
silence
check ps-connected=yes
