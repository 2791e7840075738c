case 24.301 7.6.2 An optional IE that is out of sequence is ignored

use registered t3412=6min
expect TRACKING-AREA-UPDATE-REQUEST after 6min
send raw 07490017215a21
release
check T3412=6min
