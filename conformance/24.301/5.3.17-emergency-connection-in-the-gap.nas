case 24.301 5.3.17 A connection that an emergency opened within the gap carries positioning at once

ue service-gap-control=yes
use registered t3447=10min
user connect emergency=yes
expect SERVICE-REQUEST establishment=emergency-call
bearers
expect PDN-CONNECTIVITY-REQUEST
user send-generic hex=4008
expect UPLINK-GENERIC-NAS-TRANSPORT
