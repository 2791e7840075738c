case 24.301 7.6.3 Of a repeated IE the first counts

use registered t3412=6min
expect TRACKING-AREA-UPDATE-REQUEST after 6min
send raw 0749005a215a22
release
check T3412=1min
