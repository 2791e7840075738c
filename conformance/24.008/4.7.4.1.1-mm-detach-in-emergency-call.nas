case 24.008 4.7.4.1.1 An IMSI detach that GMM had delayed leaves an emergency call alone

use gmm-cells nmo=1
use gprs-registered on A ms-identity=TMSI-1
user connect
expect GMM:SERVICE-REQUEST
user detach cs
user open emergency-call
expect CM-SERVICE-REQUEST
integrity cs
integrity ps
expect DETACH-REQUEST detach-type=imsi-detach
check mm=MM-CONNECTION-ACTIVE
