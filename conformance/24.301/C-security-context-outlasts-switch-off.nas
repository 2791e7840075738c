case 24.301 annex C The stored record brings back the GUTI and the keys, and COUNT goes on

usim files=no
use switched-off on A
last DETACH-REQUEST
power cut
1  power on
   expect ATTACH-REQUEST header=integrity count=3 identity=GUTI-1 ksi=1 last-visited-tai=TAI-1
