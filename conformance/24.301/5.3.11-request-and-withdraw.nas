case 24.301 5.3.11 A change in the power saving wanted is an update

use registered
user power-saving active-time=10s
expect TRACKING-AREA-UPDATE-REQUEST eps-update-type=ta-updating t3324=10s
send TRACKING-AREA-UPDATE-ACCEPT t3324=10s
release
observe power-saving true after 10s
user power-saving
expect TRACKING-AREA-UPDATE-REQUEST t3324=absent
