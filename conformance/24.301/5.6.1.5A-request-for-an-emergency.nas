case 24.301 5.6.1.5A The user hears that the request for an emergency connection failed

use registered
user connect emergency=yes
expect SERVICE-REQUEST establishment=emergency-call
send SERVICE-REJECT cause=111
observe refused connect
