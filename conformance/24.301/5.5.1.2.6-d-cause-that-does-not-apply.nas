case 24.301 5.5.1.2.6 #22 with no usable T3346, and #25 outside a CSG cell, are failures like others

vary reject in 074416 0744165f0100 0744165f01e0 074419
use attaching
use secure
send raw $reject
release
check T3346=stopped
expect ATTACH-REQUEST after 10s
