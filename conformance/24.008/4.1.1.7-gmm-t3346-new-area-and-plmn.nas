case 24.008 4.1.1.7 T3346 holds in a new routing area, but not in a new PLMN

use gmm-cells
use gprs-registered on A
user data
expect SERVICE-REQUEST
send SERVICE-REJECT cause=22 t3346=1min
release
cells A=off B=serving
check gmm=REGISTERED.ATTEMPTING-TO-UPDATE gprs-update-status=not-updated
silence 5min
cells B=off D=serving
expect ROUTING-AREA-UPDATE-REQUEST on D within 1min
check T3346=stopped
