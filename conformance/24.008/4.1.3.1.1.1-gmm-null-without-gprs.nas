case 24.008 4.1.3.1.1.1 With GPRS disabled, GMM stays in GMM-NULL

use gmm-cells
ue mode=cs
use cs-registered on A
check gmm=NULL
