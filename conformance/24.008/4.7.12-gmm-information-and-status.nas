case 24.008 4.7.12 GMM INFORMATION goes to the user, and GMM STATUS changes nothing

use gmm-cells
use gprs-registered-and-connected on A
send raw 08214680
observe payload information 0x08214680
send GMM-STATUS cause=98
silence
check gmm=REGISTERED.NORMAL-SERVICE
