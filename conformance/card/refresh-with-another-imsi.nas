case refresh With another IMSI the old subscriber detaches, and the new one attaches with no keys

use registered-and-connected
1  usim refresh imsi=IMSI-2 guti=none last-tai=none eps-update-status=not-updated
   expect DETACH-REQUEST
2  expect ATTACH-REQUEST header=plain ksi=none eps-mobile-identity=IMSI-2
