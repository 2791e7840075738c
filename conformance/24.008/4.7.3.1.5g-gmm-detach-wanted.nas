case 24.008 4.7.3.1.5 g A detach aborts the attach

variant user type=gprs-detach
variant switch-off type=gprs-detach,power-off
use gmm-cells
use gprs-attaching on A
if user
    user detach
else
    power off
end
expect DETACH-REQUEST detach-type=$type
check T3310=stopped
