case 24.301 6.4.4.3 A deactivation with cause #26 starts T3396 for the APN

use two-pdns
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST ebi=6 cause=26 t3396-value=5min
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT
check T3396=5min
user connect ims
observe refused connect back-off t3396
silence 5min
user connect ims
expect PDN-CONNECTIVITY-REQUEST apn=ims
