case 24.008 4.7.7.3a GEA4 is offered, and used with the keys of a UMTS challenge

use gmm-cells rat=geran
use gprs-attaching on A ms-network-capability.gea4=1
use gprs-secure ciphering-algorithm=gea4
observe gprs-ciphering gea4
check ps-keys=agreed
