case 24.008 9.4.14.3 An update on entering 3G has the DRX parameter, though nothing was sent in 2G

use gmm-cells
cell G geran rai=RAI-1
use gprs-registered on A
cells A=off G=serving
silence
cells G=off B=serving
expect ROUTING-AREA-UPDATE-REQUEST on B drx-parameter=present
