case 24.301 5.6.3.4 T3346 refuses SMS and generic transport, even on a connection

cell U utran rai=RAI-1
ue mode=cs-ps
use registered-and-connected
user open sms
user call
expect EXTENDED-SERVICE-REQUEST
send SERVICE-REJECT cause=22 t3346=10min
user send 0904
observe refused send back-off t3346
user send-generic 01
observe refused send back-off t3346
