case 24.301 5.5.2.2.4 The detach waits for access

use registered
cell A barred=0..9
user detach
silence
cell A barred=none
expect DETACH-REQUEST
