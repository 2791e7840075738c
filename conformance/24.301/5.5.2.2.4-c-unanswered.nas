case 24.301 5.5.2.2.4 The request is sent five times, T3421 apart

use registered
user detach
expect DETACH-REQUEST
repeat 4
    expect DETACH-REQUEST after 15s
end
silence 14s
check emm=DEREGISTERED-INITIATED
silence 1s
check emm=DEREGISTERED
