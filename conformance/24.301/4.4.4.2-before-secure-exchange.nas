case 24.301 4.4.4.2 Stored keys alone do not make a plain message acceptable

use registered
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST

define dropped
    param ...
    send $... plain
    observe notice discarded unprotected
end
1  use dropped TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-2
2  use dropped GUTI-REALLOCATION-COMMAND guti=GUTI-2
3  use dropped DETACH-REQUEST
4  use dropped EMM-INFORMATION
5  use dropped DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST
6  use dropped IDENTITY-REQUEST identity-type=imei
7  use dropped IDENTITY-REQUEST identity-type=imeisv
8  use dropped TRACKING-AREA-UPDATE-REJECT cause=25
9  check emm=TRACKING-AREA-UPDATING-INITIATED T3430=15s guti=GUTI-1 bearers=5
10 send IDENTITY-REQUEST plain identity-type=imsi
   expect IDENTITY-RESPONSE mobile-identity=IMSI-1 count=3
