case 24.301 6.4.2.5 c A dedicated bearer must be linked to an active default bearer

vary linked in 7 9

use registered-and-connected on A
use dedicated-bearer
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=8 linked-ebi=$linked
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REJECT ebi=8 cause=43
