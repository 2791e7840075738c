case 24.008 4.7.5.1.4 With an emergency context, a rejected update is not repeated at once

use gmm-cells
use gmm-emergency-attached
handover D rac=2
expect ROUTING-AREA-UPDATE-REQUEST
send ROUTING-AREA-UPDATE-REJECT cause=22 t3346=5min
expect ROUTING-AREA-UPDATE-REQUEST after 15s
