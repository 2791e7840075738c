case 24.301 5.5.1.2.2 After a restart the request has the GUTI and the last TAI, and is signed

use switched-off
power on
expect ATTACH-REQUEST header=integrity eps-mobile-identity=GUTI-1 ksi=1 old-guti-type=native
    last-visited-registered-tai=TAI-1
send ATTACH-ACCEPT guti=absent
expect ATTACH-COMPLETE
check guti=GUTI-1 eps-update-status=updated
