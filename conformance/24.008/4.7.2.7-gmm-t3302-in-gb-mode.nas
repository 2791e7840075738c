case 24.008 4.7.2.7 In A/Gb mode, T3302 is set with no integrity protection

use gmm-cells rat=geran
use gprs-attaching on A
send ATTACH-REJECT cause=111 t3302=1min
expect ATTACH-REQUEST after 1min
