case 23.122 3.1 Forbidden areas are erased within 12 to 24 hours
vary cause in 12 13 15

use attaching on I
use secure
1  send ATTACH-REJECT cause=$cause
   release
2  expect ATTACH-REQUEST on I after 12h..24h
   check forbidden-tas-for-roaming=none forbidden-tas-for-regional-service=none
