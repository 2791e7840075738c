case 24.008 4.4.4.7 Cause #22 starts T3246, with its value only if protected; see also 4.4.4.9 j

variant protected length=2min
variant plain length=15min..30min
use cs-updating
if protected
    integrity cs
end
send LOCATION-UPDATING-REJECT cause=22 t3246=2min
1 release
check mm=MM-IDLE.ATTEMPTING-TO-UPDATE tmsi=TMSI-1 T3246=$length
user call
observe refused open call back-off t3246
expect LOCATION-UPDATING-REQUEST after $length from 1 mobile-identity=TMSI-1
