case 24.301 5.6.1.5A An emergency connection that was refused is not set up afterwards

vary cause in 3 12
use registered
user connect emergency=yes
expect SERVICE-REQUEST
send SERVICE-REJECT cause=$cause
observe refused connect
release
silence
