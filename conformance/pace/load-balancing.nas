case 24.301 5.5.3.2.2 A release for load balancing after every update gets the next only after a pause

use registered-and-connected on A
repeat 7
    release load-balancing
    expect TRACKING-AREA-UPDATE-REQUEST
    send TRACKING-AREA-UPDATE-ACCEPT
end
release load-balancing
expect TRACKING-AREA-UPDATE-REQUEST after 10s
