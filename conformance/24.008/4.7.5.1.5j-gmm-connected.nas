case 24.008 4.7.5.1.5 j In PMM-CONNECTED mode, T3346 does not hold back the update

use gmm-cells
use gprs-registered-and-connected on A
user data
expect SERVICE-REQUEST
send SERVICE-REJECT cause=22 t3346=20min
handover A rac=2
expect ROUTING-AREA-UPDATE-REQUEST establishment=none
