case 24.301 5.2.2.3.5 In NO-IMSI a refusal tells a missing USIM from an invalid one

use attaching
use secure
send ATTACH-REJECT cause=3
release
user data
observe refused data-pending usim-invalid
usim remove
user data
observe refused data-pending no-usim
