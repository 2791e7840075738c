case 24.008 4.7.5.1.5 j T3346 holds back the update, but not one for a connection of normal priority

variant waits
variant overrides
use gmm-cells
usim low-priority=yes dual-priority=yes
use gmm-updating
integrity ps
send ROUTING-AREA-UPDATE-REJECT cause=22 t3346=5min
silence 1min
release
if waits
    expect ROUTING-AREA-UPDATE-REQUEST after 4min establishment=delay-tolerant
        device-properties=low-priority
else
    user connect internet normal-priority=yes
    expect ROUTING-AREA-UPDATE-REQUEST establishment=registration device-properties.low-priority=0
end
