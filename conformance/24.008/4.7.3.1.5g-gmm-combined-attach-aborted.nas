case 24.008 4.7.3.1.5 g The detach that aborts a combined attach covers what the user asked for

variant both type=combined-detach
variant gprs type=gprs-detach
use gmm-cells nmo=1
use gprs-attaching on A
if both
    user detach
else
    user detach ps
end
expect DETACH-REQUEST detach-type=$type
if gprs
    send DETACH-ACCEPT
    expect LOCATION-UPDATING-REQUEST
end
