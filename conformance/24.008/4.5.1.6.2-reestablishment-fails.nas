case 24.008 4.5.1.6.2 A failed re-establishment closes the call

variant failure
variant t3230
variant reject
use cs-idle
use cs-call
user allow-reestablishment yes
release failure
expect CM-RE-ESTABLISHMENT-REQUEST
if failure
    release failure
else if t3230
    wait 15s
else
    send CM-SERVICE-REJECT cause=38
end
observe closed call
silence
check mm=MM-IDLE.NORMAL-SERVICE
