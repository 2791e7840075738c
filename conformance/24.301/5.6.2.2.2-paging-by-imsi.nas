case 24.301 5.6.2.2.2 Paged by IMSI, the UE detaches locally and attaches anew

vary mode in ps cs-ps
vary s1 in wb nb
use s1-registered mode=$mode s1=$s1
page ps IMSI-2
silence
page ps IMSI-1
use s1-attach-request mode=$mode s1=$s1 lai=LAI-1 tmsi=TMSI-1
check bearers=none eps-update-status=not-updated tai-list=none
