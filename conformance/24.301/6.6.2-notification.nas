case 24.301 6.6.2.3 A notification goes to the user

use registered-and-connected on A
send NOTIFICATION ebi=5 notification-indicator=1
observe bearer-notification 5
silence
