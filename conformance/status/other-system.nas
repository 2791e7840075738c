case 23.122 4.4.3.1 On a suitable 3G cell the UE is not searching for LTE

ue rats=eutran,utran
cell U utran rai=RAI-1
use gprs-attaching on U
check gprs-status=searching eps-status=not-registered eps-reason=no-cell eps-next-try=none
