case 24.301 5.5.3.2.6 #22 with no usable T3346, and #25 outside a CSG cell, are failures like others

vary reject in 074b11 074b16 074b165f0100 074b19
use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send raw $reject
release
expect TRACKING-AREA-UPDATE-REQUEST after 10s
