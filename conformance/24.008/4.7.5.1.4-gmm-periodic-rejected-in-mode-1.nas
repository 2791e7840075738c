case 24.008 4.7.5.1.4 In mode I, MM takes over after #7 or #14 to a periodic update, but not after #22

vary cause in 7 14 22
use gmm-cells nmo=1
use gprs-registered on D periodic-ra-update-timer=6min ms-identity=TMSI-1
expect ROUTING-AREA-UPDATE-REQUEST after 6min update-type=periodic-updating
integrity ps
send ROUTING-AREA-UPDATE-REJECT cause=$cause t3346=5min
release ps
if $cause=22
    silence 4min
else
    expect LOCATION-UPDATING-REQUEST location-updating-type=normal
end
