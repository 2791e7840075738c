case inter-system After #11 or #12 in LTE every identity is gone, and #11 bars the PLMN's 2G and 3G (TS 24.301 5.5.3.2.5, 5.5.3.3.5)

variant ps mode=ps nmo=2
variant mode-1 mode=cs-ps nmo=1
variant mode-2 mode=cs-ps nmo=2
vary rat in utran geran
vary cause in 11 12
use visited rat=$rat mode=$mode nmo=$nmo

1  use rejected-in-lte mode=$mode request=update cause=$cause
   cells I=off L=off V=serving
2  if $cause=11
       user attach
       silence 10min
       cells V=off U=serving
       use registers-anew on U rat=$rat mode=$mode nmo=$nmo
   else
       use registers-anew on V rat=$rat mode=$mode nmo=$nmo
   end
