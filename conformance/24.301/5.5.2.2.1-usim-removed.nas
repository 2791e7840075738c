case 24.301 5.5.2.2.1 Removing the USIM is a switch-off detach

vary mode in ps cs-ps
ue mode=$mode
use registered
usim remove
use detach-request mode=$mode switch-off=1 establishment=mo-signalling
check emm=DEREGISTERED.NO-IMSI bearers=none
observe release after 10s
page GUTI-1
silence
usim insert                  # TS 33.401 6.4 a: the keys went with the card
use attach-request mode=$mode id=GUTI-1 ksi=none tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
