case 24.301 5.3.7b Item 3: an unprotected reject at home deletes the list of equivalent PLMNs

vary cause in 11 14 35

use registered on A equivalent-plmns=002-01
check equivalent-plmns!=none
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST on B
send TRACKING-AREA-UPDATE-REJECT cause=$cause plain
release
check equivalent-plmns=none forbidden-tas-for-roaming=TAI-2
