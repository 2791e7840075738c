case 24.008 4.7.4.1.1 What waits for an attach is refused for the reason that ends it
variant off reason=switched-off
variant card reason=no-usim

cell A utran rai=RAI-1
use gprs-attaching on A
user data
if off
    power off
else
    usim remove
end
observe refused data-pending $reason
expect GMM:DETACH-REQUEST
