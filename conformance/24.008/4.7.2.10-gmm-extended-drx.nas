case 24.008 4.7.2.10 Extended DRX is asked for each time, and used only while granted

use gmm-cells
ue extended-drx=0x25
use gprs-attaching on A extended-drx-parameters=0x25
use gprs-secure
send ATTACH-ACCEPT extended-drx-parameters=0x13
observe extended-drx edrx-value 3 paging-time-window 1
expect ATTACH-COMPLETE
release
cells A=off B=serving
expect ROUTING-AREA-UPDATE-REQUEST extended-drx-parameters=0x25
use gmm-accept-update
observe extended-drx none
