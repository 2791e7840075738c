case 24.008 4.4.4.9 f.1 and 4.5.1.2 a.1 The option to try again at once is not taken

use cs-updating
release directed-reestablishment
expect LOCATION-UPDATING-REQUEST after 15s
use cs-accept-update
release
user call
expect CM-SERVICE-REQUEST
release directed-reestablishment
observe refused open call connection-lost
silence
