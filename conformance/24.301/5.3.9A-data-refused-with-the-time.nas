case 24.301 5.3.9A New data under T3448 gets the time that is left, and word of the end however that comes

vary end in expiry accept other-plmn
cell A nb-iot
use registered eps-network-feature-support=0x80
user send-data 5 hex=01
expect CONTROL-PLANE-SERVICE-REQUEST

   # 5.6.1.4.2: the data in an accepted request has arrived.
1  send SERVICE-ACCEPT t3448=5min
   observe no refused
   observe no data-back-off
   # The connection only waits for its release, so T3448 counts already.
2  user send-data 5 hex=02
   observe refused send-data back-off t3440
   observe data-back-off 5min
   release
   observe no data-back-off-ended
3  wait 1min
   user send-data 5 hex=02
   observe refused send-data back-off t3448
   observe data-back-off 4min
4  if $end=expiry
       observe data-back-off-ended after 4min
   else if $end=accept
       page
       expect CONTROL-PLANE-SERVICE-REQUEST
       send SERVICE-ACCEPT
       observe data-back-off-ended
   else
       cell N nb-iot plmn=002-01 serving
       cells A=off
       expect TRACKING-AREA-UPDATE-REQUEST on N
       observe no data-back-off-ended
       send TRACKING-AREA-UPDATE-ACCEPT eps-network-feature-support=0x80
       release
       observe data-back-off-ended
   end
5  user send-data 5 hex=02
   if $end=accept
       expect ESM-DATA-TRANSPORT
   else
       expect CONTROL-PLANE-SERVICE-REQUEST
   end
