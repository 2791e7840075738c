case 24.008 4.7.3.1.1 With a USIM that is invalid for GPRS, an emergency attach uses the IMEI

use gmm-cells
use gprs-attaching on A
use gprs-secure
send ATTACH-REJECT cause=3
release
user connect emergency=yes
expect ATTACH-REQUEST attach-type.value=emergency-attach mobile-identity.type=imei
