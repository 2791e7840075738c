case 23.122 4.4.3.1.2 Rejected in manual mode, the UE reports it and lets its host sleep

ue auto-attach=no
cells A=suitable I=serving
power on
user select-manually 002-101
user attach
expect ATTACH-REQUEST on I
use secure
1  send ATTACH-REJECT cause=11
   release
   check eps-status=denied eps-cause=11 eps-next-try=none timers=none
2  silence 24h
3  user select-automatically
   expect ATTACH-REQUEST on A
