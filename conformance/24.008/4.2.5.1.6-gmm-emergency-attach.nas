case 24.008 4.2.5.1.6 In limited service, an attached MS attaches again for an emergency

use gmm-cells
usim forbidden-plmns=002-01
use gprs-registered on A
cells A=off D=serving
check gmm=REGISTERED.LIMITED-SERVICE
user connect emergency=yes
expect ATTACH-REQUEST on D attach-type.value=emergency-attach
