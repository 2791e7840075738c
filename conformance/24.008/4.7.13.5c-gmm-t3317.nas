case 24.008 4.7.13.5 c Five unanswered requests start T3325, which paging ignores

use gmm-cells
use gprs-registered on A
repeat 5
    user data
    expect SERVICE-REQUEST
    observe release ps after 15s
end
check T3325=1min
user data
observe refused data-pending back-off t3325
page
expect SERVICE-REQUEST service-type=paging-response
