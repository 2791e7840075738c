case 24.301 5.5.3.2.4 001-01 and 001-010 are different PLMNs

use registered t3412=6min
expect TRACKING-AREA-UPDATE-REQUEST after 6min
send raw 0749004a0600f110000110
check equivalent-plmns=001-01,001-010
