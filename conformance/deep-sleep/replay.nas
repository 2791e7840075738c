case deep sleep A record that has been resumed is refused, and the UE attaches with no keys

use registered
power suspend
power resume
use service-request
release
power cut
power resume
expect ATTACH-REQUEST header=plain ksi=7
