case 24.008 4.7.1.9 a After a reject, radio access bearers do not stop T3340

use gmm-cells
use gmm-updating
integrity ps
send ROUTING-AREA-UPDATE-REJECT cause=12
bearers
observe release ps after 10s
