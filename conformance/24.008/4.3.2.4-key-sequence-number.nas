case 24.008 4.3.2.4 The first message of a connection names the stored keys, in 2G and 3G

use cs-idle
cell G geran lai=LAI-1
use cs-call
send MM:AUTHENTICATION-REQUEST cksn=5
expect MM:AUTHENTICATION-RESPONSE
release
cells A=off G=serving
page cs
expect PAGING-RESPONSE on G cksn=5
check cs-keys=agreed
