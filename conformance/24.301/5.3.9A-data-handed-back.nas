case 24.301 5.3.9A Data in a request that meets a back-off is handed back with the time

variant t3448           time=5min
variant t3346           time=4min
variant both-timers     time=6min
variant release         time=5min
variant release-for-all time=4min
variant not-established time=5min
cell A nb-iot
use registered eps-network-feature-support=0x80

1  if not-established
       refuse extended-wait-cp-data=5min
       user send-data 5 hex=01
   else
       user send-data 5 hex=01
       expect CONTROL-PLANE-SERVICE-REQUEST
   end
   if t3448
       send SERVICE-REJECT cause=22 t3448=5min
   else if t3346
       send SERVICE-REJECT cause=22 t3346=4min
   else if both-timers
       send SERVICE-REJECT cause=22 t3448=5min t3346=6min
   else if release
       release extended-wait-cp-data=5min
   else if release-for-all
       release extended-wait=4min
   end
   observe refused send-data
   observe data-back-off $time
   release
2  observe data-back-off-ended after $time
   user send-data 5 hex=01
   observe no refused
   expect CONTROL-PLANE-SERVICE-REQUEST containing ESM-DATA-TRANSPORT user-data-container=0x01
