case 24.008 4.1.1.7 A new routing area under T3346 sets GU2, even where access is barred

use gmm-cells
cell B barred=0..9
use gprs-registered on A
user data
expect SERVICE-REQUEST
send SERVICE-REJECT cause=22 t3346=2min
release
check gprs-update-status=updated
cells A=off B=serving
check gprs-update-status=not-updated gmm=REGISTERED.ATTEMPTING-TO-UPDATE
