case 24.301 5.4.2.3 After a card error the UE sends nothing, and the repeated challenge goes to the card

use attaching
usim error 3
# Three failures in a row would mark a false network.
1  send AUTHENTICATION-REQUEST
   observe notice card-error
repeat 2
    silence 2s
    send AUTHENTICATION-REQUEST challenge=repeated
    observe notice card-error
    observe no bar-cell
    check timers=T3410
end
2  send AUTHENTICATION-REQUEST challenge=repeated
   expect AUTHENTICATION-RESPONSE
3  use security-mode
   send ATTACH-ACCEPT
   expect ATTACH-COMPLETE
