case 24.301 6.5.5 A dual priority UE overrides a T3396 that its low priority brought

usim low-priority=yes dual-priority=yes
use registered-and-connected on A
user connect iot
expect PDN-CONNECTIVITY-REQUEST device-properties=low-priority
send PDN-CONNECTIVITY-REJECT cause=26 back-off-timer-value=1h
user connect iot
observe refused connect back-off t3396
user connect iot normal-priority=yes
expect PDN-CONNECTIVITY-REQUEST apn=iot device-properties.low-priority=0
send PDN-CONNECTIVITY-REJECT cause=26 back-off-timer-value=1h
user connect iot normal-priority=yes
observe refused connect back-off t3396
