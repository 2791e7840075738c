case 24.301 5.6.2.2.1 Paging is for EMM-IDLE mode: a connected UE ignores it

cell U utran rai=RAI-1
ue mode=cs-ps
use registered-and-connected
page cs
silence
