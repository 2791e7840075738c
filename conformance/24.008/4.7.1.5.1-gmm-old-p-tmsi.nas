case 24.008 4.7.1.5.1 The old P-TMSI is valid until a frame comes with the new TLLI

use gmm-cells rat=geran
use gprs-registered on A
send P-TMSI-REALLOCATION-COMMAND allocated-p-tmsi=P-TMSI-2
expect P-TMSI-REALLOCATION-COMPLETE
send P-TMSI-REALLOCATION-COMMAND allocated-p-tmsi=P-TMSI-3 rai=RAI-1
expect P-TMSI-REALLOCATION-COMPLETE
send GMM-INFORMATION
page ps P-TMSI-1
observe llc-frame
llc new-tlli
page ps P-TMSI-1
observe no llc-frame
page ps P-TMSI-3
observe llc-frame
