case 24.301 5.3.7b At home a plain reject forbids the area until T3247 expires, never the PLMN

vary cause in 11 14 35

use attaching
1  send ATTACH-REJECT plain cause=$cause
   release
   check forbidden-plmns=none forbidden-plmns-for-gprs=none forbidden-tas-for-roaming=TAI-1
2  expect ATTACH-REQUEST on A after 30min..1h
