case 24.008 4.7.5.1.5 k An MS attached for emergencies also detaches once its update is over

use gmm-cells
use gmm-emergency-attached
handover D rac=2
expect ROUTING-AREA-UPDATE-REQUEST
user detach
send ROUTING-AREA-UPDATE-ACCEPT
expect DETACH-REQUEST detach-type=gprs-detach
