case 24.301 5.3.10 An update that EAB bars waits, unless a request may override that (annex D.1)

variant overridden dual=yes
variant lifted dual=no
vary mode in ps cs-ps
usim low-priority=yes dual-priority=$dual extended-access-barring=yes
ue mode=$mode
use registered

1  refuse barred
   cells A=off B=serving
   observe establishment refused delay-tolerant originating-signalling eab
   silence 1min
2  if overridden
       user connect second normal-priority=yes
       observe no establishment eab
       use update-request on B mode=$mode active=1 establishment=mo-signalling
           device-properties.low-priority=0
   else
       user connect second normal-priority=yes
       observe refused connect
       silence
       unbar
       observe establishment granted delay-tolerant originating-signalling eab
       use update-request on B mode=$mode device-properties.low-priority=1
   end
