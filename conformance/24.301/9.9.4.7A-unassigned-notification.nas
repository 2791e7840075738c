case 24.301 9.9.4.7A An unused notification is ignored, and a reserved one gets cause #96

use registered-and-connected
send NOTIFICATION ebi=5 notification-indicator=2
observe no bearer-notification
send NOTIFICATION ebi=5 notification-indicator=128
observe no bearer-notification
expect ESM-STATUS ebi=5 cause=96
