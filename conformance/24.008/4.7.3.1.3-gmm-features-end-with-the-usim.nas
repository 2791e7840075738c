case 24.008 4.7.3.1.3 What the network said it supports lasts until switch-off or removal of the USIM

variant switch-off
variant removal
cell A utran rai=RAI-1
use gprs-registered on A network-feature-support=0x1
check gprs-features=emergency-bearers
if switch-off
    power off
else
    usim remove
end
expect DETACH-REQUEST
check gprs-features=none
