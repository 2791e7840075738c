case inter-system With ISR each system has its periodic update, whose accept keeps or ends ISR (TS 24.008 4.7.2.2, TS 24.301 5.3.5)

vary mode in ps cs-ps
vary rat in utran geran
use with-isr rat=$rat mode=$mode nmo=2 t3412=1h periodic-ra-update-timer=54min
if $mode=ps
    let result=ta-updated
else
    let result=combined-ta-la-updated
end

1  use routing-update-request on V rat=$rat mode=$mode type=periodic-updating after 54min
   use accept-rau update-result=ra-updated-and-isr-activated periodic-ra-update-timer=54min ready-timer=0s
   release
2  cells V=off A=serving
   use update-request on A mode=$mode rats=all type=periodic-updating after 6min
   send TRACKING-AREA-UPDATE-ACCEPT eps-update-result=${result}-and-isr-activated t3412=2h
   release
3  cells A=off V=serving
   use routing-update-request on V rat=$rat mode=$mode type=periodic-updating after 54min from 1
   use accept-rau update-result=ra-updated ready-timer=0s
   release
   check T3412=stopped
4  cells V=off A=serving
   use update-request on A mode=$mode rats=all id=001-01:1:0:c0010001 guti-type=mapped
       additional-guti=GUTI-1 gprs-ciphering-key-sequence-number=1 nonce-ue=present
