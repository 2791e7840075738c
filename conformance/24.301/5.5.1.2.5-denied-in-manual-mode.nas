case 24.301 5.5.1.2.5 After #11 in manual mode the status is denied, and no timer hurries

ue auto-attach=no
cells I=serving
power on
user select-manually 002-101
user attach
expect ATTACH-REQUEST on I
use secure
send ATTACH-REJECT cause=11
release
check eps-status=denied eps-cause=11 timers=none
