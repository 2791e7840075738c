case 24.008 4.7.2.1.1 Only a new READY timer value needs a cell update, and a COMPLETE serves as one

variant unchanged
variant completed
use gmm-cells rat=geran
use gmm-updating
if unchanged
    send ROUTING-AREA-UPDATE-ACCEPT
else
    send ROUTING-AREA-UPDATE-ACCEPT negotiated-ready-timer-value=20s allocated-p-tmsi=P-TMSI-2
    expect ROUTING-AREA-UPDATE-COMPLETE
end
observe no llc-frame
