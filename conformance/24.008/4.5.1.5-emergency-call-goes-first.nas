case 24.008 4.5.1.5 Only an emergency call takes the place of a request, and only of a delayed one

use cs-updating
user call
user open sms
observe refused open sms busy
observe no refused open call
user open emergency-call
observe refused open call busy
use cs-accept-update
release
expect CM-SERVICE-REQUEST cm-service-type=emergency-call
release
user call
expect CM-SERVICE-REQUEST
user open emergency-call
observe refused open emergency-call busy
integrity cs
observe opened call
