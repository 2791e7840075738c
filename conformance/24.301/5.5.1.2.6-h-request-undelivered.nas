case 24.301 5.5.1.2.6 A lost ATTACH REQUEST is sent again at once

use attaching
undelivered
expect ATTACH-REQUEST
