case 24.008 4.7.5.1.5 e The update starts again on the connection that crossed the border

use gmm-cells
use gmm-updating
integrity ps
cells B=suitable C=serving
handover C
observe no release
expect ROUTING-AREA-UPDATE-REQUEST on C establishment=none
