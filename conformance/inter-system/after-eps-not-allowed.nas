case inter-system After #7 or #14 in LTE only MM goes on in 2G or 3G (TS 24.301 5.5.3.2.5, 5.5.3.3.5, 5.6.1.5)

variant update request=update cause=7
variant service request=service cause=7
variant in-this-plmn request=update cause=14
vary mode in ps cs-ps
vary nmo in 1 2
vary rat in utran geran
use visited rat=$rat mode=$mode nmo=$nmo
# Only in mode II has the UE been authenticated for the CS domain.
if $nmo=1
    let cksn=none
else
    let cksn=1
end

1  use rejected-in-lte mode=$mode request=$request cause=$cause
   cells I=off L=off V=serving
   check gmm=DEREGISTERED gprs-update-status=roaming-not-allowed p-tmsi=none rai=none
2  if $mode=cs-ps
       use location-update-request on V rat=$rat id=TMSI-1 cksn=$cksn lai=002-101:1 within 2min
       use cs-accept-update tmsi=TMSI-2
       release
       cells I=-70
       silence 10min
       page cs TMSI-2 on V
       expect PAGING-RESPONSE on V mobile-identity=TMSI-2
       release
       cells I=off
   end
3  user attach
   page ps P-TMSI-1
   silence 10min
4  power off
   if $mode=cs-ps
       expect IMSI-DETACH-INDICATION on V mobile-identity=TMSI-2
   end
   power on
   if $mode/$nmo=cs-ps/2
       use location-update-request on V rat=$rat type=imsi-attach id=TMSI-2 cksn=2 lai=002-101:1
       use cs-accept-update
       release cs
   end
   use gprs-attach-request on V mode=$mode nmo=$nmo lai=002-101:1 tmsi=TMSI-2
