case 24.008 4.5.2.2 Seven transactions of each side can be open, and no more (TS 24.007 11.2.3.1.3)

use cs-idle
use cs-call
repeat 6
    user call
    expect CM-SERVICE-REQUEST
    send CM-SERVICE-ACCEPT
end
for ti in 0..6
    send raw ${ti}305
    observe opened call
end
send raw 0305                        # the first one, repeated
observe no opened
