case 24.301 5.3.2 The forbidden areas are erased within 12 to 24 hours

use attaching
use secure
send ATTACH-REJECT cause=15
release
expect ATTACH-REQUEST on A after 12h..24h
