case 24.301 5.6.2.2.2 Paged by IMSI, the UE detaches locally and attaches anew

use registered
page ps IMSI-2
silence
page ps IMSI-1
expect ATTACH-REQUEST eps-mobile-identity=IMSI-1 ksi=none last-visited-registered-tai=absent
check bearers=none
