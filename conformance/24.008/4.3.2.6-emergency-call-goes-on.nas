case 24.008 4.3.2.6 T3214 does not end an emergency call

use cs-idle
user open emergency-call
expect CM-SERVICE-REQUEST
send MM:AUTHENTICATION-REQUEST challenge=bad-mac
expect MM:AUTHENTICATION-FAILURE cause=20
wait 20s
observe no bar-cell
send CM-SERVICE-ACCEPT
observe opened emergency-call
