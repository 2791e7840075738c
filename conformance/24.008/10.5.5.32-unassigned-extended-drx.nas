case 24.008 10.5.5.32 An unassigned eDRX value is read as 0000

cell A utran rai=RAI-1
ue extended-drx=0x12
use gprs-attaching on A
use gprs-secure
send ATTACH-ACCEPT extended-drx-parameters=0x1c
expect ATTACH-COMPLETE
observe extended-drx edrx-value 0 paging-time-window 1
