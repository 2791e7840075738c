case 24.008 4.2.2.2 In ATTEMPTING TO UPDATE the MS answers its IMSI, and does not detach

use cs-updating
release failure
page cs TMSI-1
silence 1s
page cs IMSI-1
expect PAGING-RESPONSE mobile-identity=IMSI-1 cksn=none
release
power off
silence
