case 24.008 4.7.1.4.1 The TLLI is local in the stored routing area, and foreign in another

use gmm-cells rat=geran
use gprs-registered on A
check tlli=c0000001
cells A=off B=serving
expect ROUTING-AREA-UPDATE-REQUEST p-tmsi=absent
check tlli=80000001
send ROUTING-AREA-UPDATE-ACCEPT allocated-p-tmsi=P-TMSI-2
expect ROUTING-AREA-UPDATE-COMPLETE
check tlli=c0000002
