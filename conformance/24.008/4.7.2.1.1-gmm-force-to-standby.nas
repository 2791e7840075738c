case 24.008 4.7.2.1.1 "Force to standby" stops the READY timer, once the answer is sent

use gmm-cells rat=geran
use gprs-registered on A periodic-ra-update-timer=6min force-to-standby=indicated
check T3314=stopped T3312=6min
user data
check T3314=44s T3312=stopped
send GMM:IDENTITY-REQUEST force-to-standby=indicated
expect GMM:IDENTITY-RESPONSE
check T3314=stopped T3312=6min
user data
send AUTHENTICATION-AND-CIPHERING-REQUEST force-to-standby=indicated
expect AUTHENTICATION-AND-CIPHERING-RESPONSE
check T3314=stopped
user data
send raw 08120001                 # AUTHENTICATION AND CIPHERING REQUEST with no RAND, forcing standby
expect AUTHENTICATION-AND-CIPHERING-RESPONSE
check T3314=stopped
user data
send P-TMSI-REALLOCATION-COMMAND allocated-p-tmsi=P-TMSI-2 force-to-standby=indicated
expect P-TMSI-REALLOCATION-COMPLETE
check T3314=stopped
expect ROUTING-AREA-UPDATE-REQUEST after 6min
check T3314=44s
send ROUTING-AREA-UPDATE-REJECT cause=17 force-to-standby=indicated
check T3314=stopped
