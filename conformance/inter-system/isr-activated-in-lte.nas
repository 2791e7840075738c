case inter-system A tracking area update activates ISR too (TS 24.301 5.5.3.2.4)

use on-3g
release
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST
use secure
send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-1 eps-update-result=ta-updated-and-isr-activated
expect TRACKING-AREA-UPDATE-COMPLETE
release
cells A=off U=serving
silence
# A new routing area still needs an update, by the native identity and keys (TS 24.008 4.7.5.1.1).
cells U=off U2=serving
expect ROUTING-AREA-UPDATE-REQUEST p-tmsi-type=native p-tmsi=P-TMSI-1 cksn=1
check ps-keys=agreed
