case 24.301 5.5.1.3.4.3 Each PLMN that gave #18 is remembered, and the status says denied

ue mode=cs-ps
use registered eps-attach-result=eps-only cause=18
check eps-status=home cs-status=denied cs-cause=18
cells A=off G=serving
expect TRACKING-AREA-UPDATE-REQUEST on G within 5min eps-update-type=combined-ta-la-updating-with-imsi-attach
send TRACKING-AREA-UPDATE-ACCEPT eps-update-result=ta-updated cause=18
release
cells G=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST on A within 5min eps-update-type=ta-updating
