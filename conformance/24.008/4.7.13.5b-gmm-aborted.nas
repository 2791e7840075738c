case 24.008 4.7.13.5 b A lost connection, or a cause with no rule, aborts the request

variant failure
variant other-cause
use gmm-cells
use gprs-registered on A
user data
expect SERVICE-REQUEST
if failure
    release failure
else
    send SERVICE-REJECT cause=111
end
observe refused data-pending
check gmm=REGISTERED.NORMAL-SERVICE T3317=stopped
silence
