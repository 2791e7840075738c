case 24.008 4.7.2.9 A sleeping MS wakes for its user, and a new wish needs an update

use gmm-cells
ue active-time=10s
use gprs-registered on A t3324=0s
check power-saving=yes
user data
expect SERVICE-REQUEST
integrity ps
release
check power-saving=yes
user power-saving active-time=1min
expect ROUTING-AREA-UPDATE-REQUEST update-type=ra-updating t3324=1min
