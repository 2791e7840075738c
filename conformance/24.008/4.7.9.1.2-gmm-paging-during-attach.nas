case 24.008 4.7.9.1.2 In Iu mode, paging by IMSI aborts an attach

vary rat in utran geran
use gmm-cells rat=$rat
usim p-tmsi=P-TMSI-1 rai=RAI-1 gprs-update-status=updated
use gprs-attaching on A mobile-identity=P-TMSI-1
page IMSI-1
if $rat=utran
    observe release ps
    expect GMM:ATTACH-REQUEST mobile-identity=IMSI-1
else
    check p-tmsi=P-TMSI-1
end
