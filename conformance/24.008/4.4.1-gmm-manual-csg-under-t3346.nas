case 24.008 4.4.1 f In mode I under T3346, a CSG chosen by hand gets a location update

use gmm-cells nmo=1
cell H utran rai=RAI-1 nmo=1 csg=2 suitable
use gprs-registered-and-connected on A ms-identity=TMSI-1
user data
expect SERVICE-REQUEST
send SERVICE-REJECT cause=22 t3346=20min
release
user select-csg 2 plmn=001-01
expect LOCATION-UPDATING-REQUEST on H
