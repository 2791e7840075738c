case 24.301 5.5.1.2.6 In NB-S1 mode: each way in which an attach fails, and the attach that follows

variant unanswered
variant network-failure
variant extended-wait
variant new-area
variant unprotected-accept
variant detach-collision
vary mode in ps cs-ps
use s1-registered mode=$mode s1=nb
use switch-off

define same-request
    param cell=A mode ...
    use s1-attach-request on $cell mode=$mode s1=nb id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1 $...
end

1  power on
   use same-request mode=$mode
   check T3410=255s
2  if unanswered
       repeat 4
           use same-request mode=$mode after 265s
       end
       silence 255s
       use s1-attach-request mode=$mode s1=nb after 12min
   else if network-failure
       repeat 4
           send ATTACH-REJECT cause=17
           release
           use same-request mode=$mode after 10s
       end
       send ATTACH-REJECT cause=17
       release
       use s1-attach-request mode=$mode s1=nb after 12min
   else if extended-wait
       release extended-wait=5min
       check emm=DEREGISTERED.ATTEMPTING-TO-ATTACH T3346=5min
       refuse extended-wait=10min
       use same-request mode=$mode after 15min
   else if new-area
       cells A=off B=serving
       use same-request on B mode=$mode
   else if unprotected-accept
       # 4.4.4.2.
       send ATTACH-ACCEPT plain
       use same-request mode=$mode after 265s
   else
       send DETACH-REQUEST detach-type=imsi-detach
       check emm=REGISTERED-INITIATED
       send DETACH-REQUEST detach-type=re-attach-required
       expect DETACH-ACCEPT header=ciphered others=absent
       observe release
       use same-request mode=$mode establishment=mo-signalling
   end
3  use s1-accept-attach s1=nb
