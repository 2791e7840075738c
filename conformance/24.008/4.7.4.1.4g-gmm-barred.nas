case 24.008 4.7.4.1.4 g A barred MS detaches locally

use gmm-cells
use gprs-registered on A
cell A barred=0..9
user detach
check gmm=DEREGISTERED
cell A barred=none
silence
