case 31.102 4.2.92 A context that was written only in part is not used
variant before how=skip=0 ksi=none
variant in-the-key how=torn=20 ksi=none
variant in-the-counts how=torn=44 ksi=none
variant but-for-the-last-octet how=torn=53 ksi=none
variant after how=done ksi=1

usim key-files=yes
use registered
usim pull update ef-epsnsc $how
1  use switch-off
   observe usim pulled
2  usim insert
   power on
   expect ATTACH-REQUEST ksi=$ksi
