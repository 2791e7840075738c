case 24.301 5.5.2.2.4 A request that is never delivered is repeated only after a pause
variant detach message=DETACH-REQUEST
variant data message=SERVICE-REQUEST

use registered on A
if detach
    user detach
else
    user data
end
repeat 8
    expect $message
    undelivered
end
if detach
    expect $message after 10s
else
    observe refused data-pending back-off pause
end
