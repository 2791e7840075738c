case inter-system A GPRS attach after LTE names the mapped GUTI (TS 24.008 4.7.3.1.1)

use on-lte
use switch-off
cells A=off U=serving
power on
expect GMM:ATTACH-REQUEST p-tmsi-type=mapped mobile-identity=tmsi:c0010001 cksn=1
    old-routing-area-identification=001-01:32769:1 old-p-tmsi-signature=present
check ps-keys=mapped
