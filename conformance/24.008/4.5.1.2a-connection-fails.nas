case 24.008 4.5.1.2 a, d and e A request that gets no connection is refused, and not retried

use cs-idle
user call
expect CM-SERVICE-REQUEST
release failure
observe refused open call connection-lost
refuse random-access-failed
user call
observe refused open call connection-lost
cell A barred-cs=0..9
user call
observe refused open call barred
cell A barred-cs=none
silence
