case 24.301 5.5.1.2.6 T3346 holds in a new area, but not against an emergency attach

use attaching
use secure
send ATTACH-REJECT cause=22 t3346=20min
release
cells A=off B=serving
silence 5min
if built emergency
    user connect emergency=yes
    expect ATTACH-REQUEST eps-attach-type=eps-emergency-attach
end
