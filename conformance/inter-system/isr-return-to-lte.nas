case inter-system With ISR the return to LTE needs an update only from an active state, or for the CS domain (TS 24.301 5.5.3.2.2 l, 5.5.3.3.2 d)

variant ps mode=ps nmo=2
variant mode-1 mode=cs-ps nmo=1
variant mode-2 mode=cs-ps nmo=2
vary rat in utran geran
vary state in idle active
use with-isr rat=$rat mode=$mode nmo=$nmo

1  if $state/$rat=active/utran
       user data
       expect GMM:SERVICE-REQUEST
       integrity ps
   else if $state=active
       cell V rac=2
       use routing-update-request on V rat=$rat mode=$mode nmo=$nmo
       if mode-1
           use accept-rau update-result=combined-ra-la-updated-and-isr-activated ready-timer=1min
       else
           use accept-rau update-result=ra-updated-and-isr-activated ready-timer=1min
       end
   end
   if $rat=utran
       let mapped=001-01:1:0:c0010001
   else
       let mapped=001-01:1:0:c0020001
   end
# Only in mode I has there been a combined routing area update.
   if mode-1
       let type=imsi-attach
   else
       let type=usual
   end
2  cells V=off A=serving
   if $state=active
       use update-request on A mode=$mode rats=all type=$type id=$mapped guti-type=mapped
           additional-guti=GUTI-1 gprs-ciphering-key-sequence-number=1 nonce-ue=present
   else if mode-1
       use update-request on A mode=$mode rats=all type=$type
   else
       silence
       page ps GUTI-1
       expect EMM:SERVICE-REQUEST on A ksi-and-sequence-number.ksi=1
   end
