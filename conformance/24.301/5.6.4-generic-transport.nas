case 24.301 5.6.4 Positioning messages pass both ways

use registered-and-connected
send raw 0768010002aabb
observe payload generic 0x0768010002aabb
user send-generic hex=4008 container-type=lpp information=01
expect raw 07690100024008650101
