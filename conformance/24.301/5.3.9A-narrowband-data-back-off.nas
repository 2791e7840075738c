case 24.301 5.3.9A In NB-S1 mode each source of T3448 holds back data, but not an exception report

variant attach-accept
variant service-accept
variant service-reject
variant release
vary mode in ps cs-ps
vary data in ordinary exceptional
usim exception-data-allowed=yes
use s1-ue mode=$mode s1=nb
cells A=serving
power on
use s1-attach-request mode=$mode s1=nb ue-network-capability.cp-backoff=1

1  if attach-accept
       use s1-accept-attach s1=nb t3448=5min
   else
       use s1-accept-attach s1=nb
       use s1-data-request s1=nb
   end
   if service-accept
       send SERVICE-ACCEPT t3448=5min
       release
   else if service-reject
       send SERVICE-REJECT cause=22 t3448=5min
       release
   else if release
       release extended-wait-cp-data=5min
   end
   check T3448=5min T3346=stopped emm=REGISTERED.NORMAL-SERVICE
2  silence 299s
   user send-data 5 hex=01
   observe refused send-data back-off t3448
3  if $data=exceptional
       user send-data 5 hex=02 exceptional=yes
       expect CONTROL-PLANE-SERVICE-REQUEST establishment=mo-exception-data
           containing ESM-DATA-TRANSPORT user-data-container=0x02
       # 5.6.1.4.2: an accept with no timer value stops it.
       send SERVICE-ACCEPT
       check T3448=stopped
       release
   else
       silence 1s
   end
4  use s1-data-request s1=nb
