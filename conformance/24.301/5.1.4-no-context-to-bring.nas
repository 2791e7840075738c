case 24.301 5.1.4 A UE that comes from 3G with no PDP context attaches, by its P-TMSI

cell U utran rai=RAI-1
use gprs-registered on U p-tmsi-signature=SIGNATURE-1
check emm=REGISTERED.NO-CELL-AVAILABLE
cells U=off A=serving
expect EMM:ATTACH-REQUEST on A old-guti-type=mapped old-p-tmsi-signature=SIGNATURE-1
    eps-mobile-identity=001-01:1:0:c0010001
