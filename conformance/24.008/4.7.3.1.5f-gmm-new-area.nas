case 24.008 4.7.3.1.5 f A new routing area restarts the attach at once

vary rat in utran geran
use gmm-cells rat=$rat
use gprs-attaching on A
wait 10s
cells A=suitable B=serving
if $rat=utran
    handover B
end
expect ATTACH-REQUEST on B
check T3310=15s
