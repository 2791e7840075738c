case 24.008 4.5.1.6 Re-establishment cannot be allowed without a call

use cs-idle
user open sms
expect CM-SERVICE-REQUEST
integrity cs
user allow-reestablishment yes
observe refused no-such-connection
release failure
observe closed sms
silence
