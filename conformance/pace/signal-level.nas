case 24.301 5.5.3.2.2 A change in the cell's level is no move, and does not put off the pause

use registered-and-connected on A
for level in 71 72 73 74 75 76 77
    release load-balancing
    expect TRACKING-AREA-UPDATE-REQUEST
    send TRACKING-AREA-UPDATE-ACCEPT
    cells A=-$level
    handover A                       # the radio reports the same cell again
end
release load-balancing
expect TRACKING-AREA-UPDATE-REQUEST after 10s
