case 24.301 5.5.1.3.4.3 After #2 in an accept the USIM is invalid for non-EPS services

ue mode=cs-ps
use registered eps-attach-result=eps-only cause=2
check emm=REGISTERED.NORMAL-SERVICE cs-usim-valid=no cs-update-status=roaming-not-allowed
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=ta-updating
