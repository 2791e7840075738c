case 24.301 7.5.1 A faulty mandatory IE, or an unknown one that must be understood, gets #96

vary message in 0749 0749000e01aa 075003f600f1
use registered t3412=6min
expect TRACKING-AREA-UPDATE-REQUEST after 6min
send raw $message
expect EMM-STATUS cause=96
check emm=TRACKING-AREA-UPDATING-INITIATED
