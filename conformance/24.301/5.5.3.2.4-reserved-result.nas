case 24.301 5.5.3.2.4 A periodic update that is accepted with a reserved result counts, with a notice

use registered t3412=6min
expect TRACKING-AREA-UPDATE-REQUEST after 6min
send raw 074903
observe notice sloppy-message
release
check emm=REGISTERED.NORMAL-SERVICE T3412=6min
