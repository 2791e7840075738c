case 24.008 4.5.2 MM and CC count N(SD) together, modulo 4, from 0 on each connection

use cs-idle rat=geran
use cs-call                  # 0 and 1
user send 0305
expect raw 0385
user send 030f
expect raw 03cf
send raw 053f
expect raw 053161
release failure
observe closed call connection-lost
page cs
expect PAGING-RESPONSE
send raw 053f
expect raw 053161
