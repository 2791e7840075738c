case 24.008 4.7.9.1.2 Paging by IMSI detaches the MS locally, and it attaches again

vary rat in utran geran
use gmm-cells rat=$rat
use gprs-registered on A
use gmm-activate
release
page IMSI-2
check bearers=5
page IMSI-1
expect ATTACH-REQUEST mobile-identity=IMSI-1 cksn=none
check bearers=none
