case 24.008 4.3.4.4 A detach waits for barring to end, and is not repeated after a failure

use cs-idle
cell A barred-cs=0..9
user detach
silence 1min
cell A barred-cs=none
expect IMSI-DETACH-INDICATION
release failure
silence 1h
