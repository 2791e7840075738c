case 24.008 4.3.2.7a A further request on a connection gives the radio no keys

use cs-idle
user call
observe keys
expect CM-SERVICE-REQUEST
use cs-secure
user open sms
observe no keys
expect CM-SERVICE-REQUEST establishment=none
