case 24.301 5.6.1.5 T3442 holds back calls, but not emergency calls, until it expires or an update goes out

variant emergency
variant expiry
variant update
cell U utran rai=RAI-1
ue mode=cs-ps
use registered

1  user call
   use fallback-request
   send SERVICE-REJECT cause=39 t3442=2min
   observe refused open call
   check emm=REGISTERED.NORMAL-SERVICE T3442=2min T3417ext=stopped
2  observe release after 10s                     # 5.3.1.2.1 g
   user call
   observe refused open call back-off t3442
3  if emergency
       user open emergency-call
       expect EXTENDED-SERVICE-REQUEST service-type=2 establishment=emergency-call
   else if expiry
       silence 119s from 1
       user call
       observe refused open call back-off t3442
       silence 1s
       user call
       use fallback-request
   else
       cells A=off B=serving
       use update-request on B mode=cs-ps rats=all
       use s1-accept-update s1=wb
       user call
       use fallback-request on B
   end
