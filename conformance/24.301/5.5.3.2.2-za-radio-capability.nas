case 24.301 5.5.3.2.2 A new radio capability is announced until an update has been accepted

use registered
user update-radio-capability
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=ta-updating ue-radio-capability-information-update-needed=1
release
expect TRACKING-AREA-UPDATE-REQUEST after 10s ue-radio-capability-information-update-needed=1
send TRACKING-AREA-UPDATE-ACCEPT
release
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST ue-radio-capability-information-update-needed=absent
# A change during an update is not covered by its accept.
user update-radio-capability
send TRACKING-AREA-UPDATE-ACCEPT
expect TRACKING-AREA-UPDATE-REQUEST ue-radio-capability-information-update-needed=1
