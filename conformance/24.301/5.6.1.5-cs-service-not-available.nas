case 24.301 5.6.1.5 T3442 holds back calls, but not emergency calls

cell U utran rai=RAI-1
ue mode=cs-ps
use registered
user call
expect EXTENDED-SERVICE-REQUEST
send SERVICE-REJECT cause=39 t3442=2min
observe refused open call
observe release after 10s                     # 5.3.1.2.1 g
user call
observe refused open call back-off t3442
user open emergency-call
expect EXTENDED-SERVICE-REQUEST
