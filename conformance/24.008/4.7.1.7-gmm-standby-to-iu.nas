case 24.008 4.7.1.7 b 2 From STANDBY, a change to Iu mode in the same area needs no update until there is data

use gmm-cells rat=geran
cell U utran rai=RAI-1
use gprs-registered on A
wait 44s
cells A=off U=serving
silence
user data
expect ROUTING-AREA-UPDATE-REQUEST drx-parameter=present
use gmm-accept-update
expect SERVICE-REQUEST
send SERVICE-ACCEPT

# 9.4.14.3: later updates do not repeat the DRX parameter.
handover U rac=2
expect ROUTING-AREA-UPDATE-REQUEST drx-parameter=absent
