case 24.301 5.5.1.2.6, 5.5.1.3.6 After five failures the UE turns to 2G or 3G, with no identity but its IMSI

vary mode in ps cs-ps
vary rat in utran geran
vary nmo in 1 2
use known-everywhere mode=$mode rat=$rat nmo=$nmo
cells A=serving U=suitable
power on
use attach-request mode=$mode rats=all id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
repeat 4
    use attach-request mode=$mode rats=all id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1 after 25s
end
silence 14s
wait 1s
# The UE may disable E-UTRA, and then leaves out its capability for it.
use attach-afresh-in-2g-3g mode=$mode rat=$rat nmo=$nmo lte=present|absent
use gprs-accept-attach
