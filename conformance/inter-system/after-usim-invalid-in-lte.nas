case inter-system After #3, #6 or #8 in LTE nothing is sent in 2G or 3G until switch-off (TS 24.301 5.5.3.2.5, 5.5.3.3.5, 5.6.1.5)

variant ps mode=ps nmo=2
variant mode-1 mode=cs-ps nmo=1
variant mode-2 mode=cs-ps nmo=2
vary rat in utran geran
vary request in update service
vary cause in 3 6 8
use visited rat=$rat mode=$mode nmo=$nmo

1  use rejected-in-lte mode=$mode request=$request cause=$cause
   cells I=off L=off V=serving
   check gmm=DEREGISTERED gprs-update-status=roaming-not-allowed p-tmsi=none rai=none tmsi=none
2  user attach
   page ps P-TMSI-1
   page cs TMSI-1
   page cs IMSI-1
   silence 1h
3  power off
   power on
   use registers-anew on V rat=$rat mode=$mode nmo=$nmo
