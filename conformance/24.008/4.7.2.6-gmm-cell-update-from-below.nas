case 24.008 4.7.2.6 The lower layers get a cell update though the READY timer has expired

use gmm-cells rat=geran
use gprs-registered on A
wait 44s
check T3314=stopped
llc cell-update
observe llc-frame
check T3314=44s
