case 24.301 7.7.1 A faulty optional IE counts as absent

use registered t3412=6min
expect TRACKING-AREA-UPDATE-REQUEST after 6min
send raw 0749005003f600f1
check emm=REGISTERED.NORMAL-SERVICE guti=GUTI-1
