case 24.008 4.7.2.1.2 A tracking area update stops the READY timer

use gmm-cells rat=geran
cell L eutran tai=TAI-1
use gprs-registered on A
use gmm-activate
cells A=off L=serving
expect TRACKING-AREA-UPDATE-REQUEST
use secure
check T3314=running
send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-1
expect TRACKING-AREA-UPDATE-COMPLETE
check T3314=stopped
