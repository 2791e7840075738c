case 24.301 5.6.1.6 An update with the active flag takes the place of the request

use registered
user data
expect SERVICE-REQUEST
cells B=suitable
handover B
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type.active-flag=1
check T3417=stopped
