case 24.008 4.5.1.2 g and h T3246 holds back calls, but not emergencies, and paging stops it

usim low-priority=yes
use cs-idle
user call
expect CM-SERVICE-REQUEST
release extended-wait=100s
check T3246=100s mm=MM-IDLE.NORMAL-SERVICE
user call
observe refused open call back-off t3246
user open emergency-call
expect CM-SERVICE-REQUEST mobile-identity=TMSI-1
release
page cs
expect PAGING-RESPONSE
check T3246=stopped
