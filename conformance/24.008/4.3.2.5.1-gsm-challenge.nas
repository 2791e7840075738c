case 24.008 4.3.2.5.1 A GSM challenge is answered in 2G, and refused in 3G

vary rat in utran geran
use cs-updating rat=$rat
send MM:AUTHENTICATION-REQUEST challenge=gsm
if $rat=geran
    expect MM:AUTHENTICATION-RESPONSE authentication-response-parameter-extension=absent
    check cs-keys=agreed
else
    expect MM:AUTHENTICATION-FAILURE cause=23
    check T3214=20s T3210=stopped
end
