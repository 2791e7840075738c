case 24.008 4.7.7.5, 4.1.1.6A After an unprotected reject the attach follows T3247, whatever T3302 had left

use gmm-cells rat=geran
use gmm-updating
send ROUTING-AREA-UPDATE-REJECT cause=111 t3302=2h
check T3302=running
send AUTHENTICATION-AND-CIPHERING-REJECT
check T3302=stopped
expect ATTACH-REQUEST after 30min..1h
