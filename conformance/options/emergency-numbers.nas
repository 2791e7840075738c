case 24.301 5.3.7 An accept with emergency numbers is taken, whether or not the UE has a use for them

use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send raw 0749003404030119f1
check emm=REGISTERED.NORMAL-SERVICE eps-update-status=updated
if built emergency
    observe payload emergency-numbers 0x030119f1
else
    observe no payload
end
