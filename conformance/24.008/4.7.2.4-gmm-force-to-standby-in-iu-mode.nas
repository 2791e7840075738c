case 24.008 4.7.2.4 In Iu mode "force to standby" is ignored

use gmm-cells
use gprs-registered-and-connected on A periodic-ra-update-timer=6min force-to-standby=indicated
check ps-connected=yes T3312=stopped T3340=stopped
