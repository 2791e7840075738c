case 24.008 10.5.5.14 An unknown GMM cause is taken for #111

use gmm-cells
use gprs-attaching on A
send ATTACH-REJECT cause=1
check gprs-cause=111 T3302=12min
