case 24.301 5.3.1.2.1 The new attach waits for the release, or for T3440

vary cause in 9 10 40
use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-REJECT cause=$cause
expect ATTACH-REQUEST after 10s establishment=mo-signalling
