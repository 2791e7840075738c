case 23.122 4.4.4 With an invalid USIM the UE tries no other PLMN

cells J=suitable
use attaching on I
use secure
1  send ATTACH-REJECT cause=3
   release
   cells I=off
   silence 24h
   check eps-status=denied eps-reason=usim-invalid eps-next-try=none
2  user attach
   observe refused attach usim-invalid
