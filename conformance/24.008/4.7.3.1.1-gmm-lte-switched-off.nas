case 24.008 4.7.3.1.1 A TIN of "GUTI" ends with the attach, though the MS no longer uses LTE

cell U utran rai=RAI-1
use gmm-from-lte
use switch-off
ue rats=utran
use gprs-registered on U
silence
check gmm=REGISTERED.NORMAL-SERVICE
