case 24.008 4.7.4.1.4 b A lost connection ends the detach

use gmm-cells
use gprs-registered on A
user detach
expect DETACH-REQUEST
release failure
check gmm=DEREGISTERED
silence
