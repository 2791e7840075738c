case 24.008 6.1.3.4.3 a After five unanswered requests the context is erased

variant utran rat=utran
variant geran rat=geran

cell A $rat rai=RAI-1
use pdp-context on A
user disconnect iot
expect DEACTIVATE-PDP-CONTEXT-REQUEST
repeat 4
    expect DEACTIVATE-PDP-CONTEXT-REQUEST after 8s
end
observe bearer-deactivated 5 after 8s
check bearers=none T3390=stopped
