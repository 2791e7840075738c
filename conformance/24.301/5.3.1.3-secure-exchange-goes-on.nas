case 24.301 5.3.1.3 A resumed connection is still secure, so a plain message is discarded

use suspended
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-REJECT cause=3 plain
observe notice discarded unprotected
check emm=TRACKING-AREA-UPDATING-INITIATED ps-usim-valid=yes
