case 24.301 6.5.2.5 b to d During a disconnect only a deactivation is answered

use two-pdns
use dedicated-bearer linked=6
user disconnect ims
expect PDN-DISCONNECT-REQUEST pti=>disconnect
b: send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST pti=0 linked-ebi=6
c: send MODIFY-EPS-BEARER-CONTEXT-REQUEST pti=0 ebi=7
d: send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST pti=0 ebi=7
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT ebi=7
check bearers=5,6
expect PDN-DISCONNECT-REQUEST after 6s pti=@disconnect
