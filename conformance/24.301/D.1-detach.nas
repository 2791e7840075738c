case 24.301 D.1 A detach is originating signalling, even at low priority

usim low-priority=yes
use registered
user detach
expect DETACH-REQUEST establishment=mo-signalling
