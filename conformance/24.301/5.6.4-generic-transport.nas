case 24.301 5.6.4 Positioning messages pass both ways

use registered-and-connected
send raw 07680100024010
observe payload generic 0x07680100024010
user send-generic hex=4008 container-type=lpp information=00000001
expect raw 07690100024008650400000001
