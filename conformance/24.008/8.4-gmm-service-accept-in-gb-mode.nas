case 24.008 8.4 A/Gb mode has no service request procedure (4.7.13), so no SERVICE ACCEPT

use gmm-cells rat=geran
use gprs-registered on A
use gmm-activate
send SERVICE-ACCEPT pdp-context-status=0x0000
expect GMM-STATUS cause=98
check bearers=5
