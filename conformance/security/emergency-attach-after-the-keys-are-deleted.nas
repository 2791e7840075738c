case 24.301 4.4.5 A plain request never goes on a connection that was secure

use registered-and-connected
send AUTHENTICATION-REJECT
user connect emergency=yes
observe release
expect ATTACH-REQUEST header=plain establishment=emergency-call
