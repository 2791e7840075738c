case 24.301 5.6.1.6 Five unanswered requests start T3325, which paging passes

use registered
repeat 5
    check T3325=stopped
    user data
    expect SERVICE-REQUEST
    observe release after 5s
end
check T3325=60s
user data
observe refused data-pending back-off t3325
page
expect SERVICE-REQUEST
