case 24.008 4.7.4.1.1 The connection of a removed USIM's detach does not last

variant kept-out
variant put-back
use gmm-cells
use gprs-registered on A
usim remove
expect GMM:DETACH-REQUEST
if kept-out
    observe release ps after 10s
else
    usim insert
    observe release ps
    expect GMM:ATTACH-REQUEST
end
