case 24.008 4.3.2.2 A repeated RAND gets the stored RES until T3218 expires

use cs-idle
page cs
expect PAGING-RESPONSE
send MM:AUTHENTICATION-REQUEST
expect MM:AUTHENTICATION-RESPONSE
check T3218=20s
send MM:AUTHENTICATION-REQUEST challenge=repeated
expect MM:AUTHENTICATION-RESPONSE
observe no authenticate
repeat 2
    wait 9s
    send MM:IDENTITY-REQUEST
    expect MM:IDENTITY-RESPONSE
end
wait 2s
send MM:AUTHENTICATION-REQUEST challenge=repeated
expect MM:AUTHENTICATION-FAILURE cause=21
