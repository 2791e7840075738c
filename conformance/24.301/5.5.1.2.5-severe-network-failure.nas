case 24.301 5.5.1.2.5 After #42 the PLMN is no candidate for twice the search period

use attaching
use secure
1 send ATTACH-REJECT cause=42
release
expect ATTACH-REQUEST after 2h from 1
