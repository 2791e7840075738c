case 24.301 5.5.1.2.5, 5.5.1.3.5 What #11 to #15 leave of the identities for 2G and 3G

vary cause in 11 12 13 14 15
vary mode in ps cs-ps
vary rat in utran geran
vary nmo in 1 2
vary protection in plain ciphered

use known-everywhere mode=$mode rat=$rat nmo=$nmo
cell V $rat rai=RAI-8 nmo=$nmo
cells G=serving
power on
use attach-request on G mode=$mode rats=all id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
1  send ATTACH-REJECT header=$protection cause=$cause
   check gmm=DEREGISTERED gprs-update-status=roaming-not-allowed p-tmsi=none signature=none
   release
if $cause=11
    cells G=off V=serving
    silence 20min
end
2  cells G=off V=off U=serving
if $cause=14
    use attach-afresh-in-2g-3g mode=$mode rat=$rat nmo=$nmo tmsi=TMSI-1 lai=LAI-1 cksn=1
else
    use attach-afresh-in-2g-3g mode=$mode rat=$rat nmo=$nmo
end
