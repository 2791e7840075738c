case 24.007 11.2.3.2.3.1.1 A connection that starts with an MSC of Release 98 counts N(SD) modulo 2 to its end

use cs-idle rat=geran
cell A msc-r98=yes
use cs-call                  # 0 and 1
user send 0305
expect raw 0305
cell A msc-r98=no
user send 030f
expect raw 034f
user send 0305
expect raw 0305
release failure

use cs-call
cell A msc-r98=yes
user send 0305
expect raw 0385
