case 24.301 5.4.4.5 A USIM that counts as invalid gives no IMSI

use attaching
use secure
send ATTACH-REJECT cause=3
release
user connect emergency=yes
expect ATTACH-REQUEST eps-attach-type=eps-emergency-attach
send IDENTITY-REQUEST
expect IDENTITY-RESPONSE mobile-identity=none
