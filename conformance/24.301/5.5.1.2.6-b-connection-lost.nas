case 24.301 5.5.1.2.6 An attach whose connection ends is tried again after T3411

vary cause in normal failure
use attaching
release $cause
check emm=DEREGISTERED.ATTEMPTING-TO-ATTACH T3410=stopped
expect ATTACH-REQUEST after 10s
