case 24.301 5.6.2.3.1 A UE whose combined attach succeeded for EPS only ignores paging for a call

cell U utran rai=RAI-1
ue mode=cs-ps
use registered eps-attach-result=eps-only cause=18
page cs
silence
