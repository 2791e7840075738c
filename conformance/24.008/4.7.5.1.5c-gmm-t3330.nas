case 24.008 4.7.5.1.5 c An unanswered update is repeated four times

use gmm-cells
use gmm-updating
repeat 4
    expect ROUTING-AREA-UPDATE-REQUEST after 15s establishment=none
end
observe release ps after 15s
check gmm=REGISTERED.ATTEMPTING-TO-UPDATE gprs-update-status=not-updated p-tmsi=P-TMSI-1
expect ROUTING-AREA-UPDATE-REQUEST after 15s establishment=registration
