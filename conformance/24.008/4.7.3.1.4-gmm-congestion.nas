case 24.008 4.7.3.1.4 After #22 the attach waits for T3346, even across switch-off

use gmm-cells
use gprs-attaching on A
use gprs-secure
reject: send ATTACH-REJECT cause=22 t3346=5min
check gmm=DEREGISTERED.ATTEMPTING-TO-ATTACH
release
power off
wait 1min
power on
expect ATTACH-REQUEST after 5min from reject
