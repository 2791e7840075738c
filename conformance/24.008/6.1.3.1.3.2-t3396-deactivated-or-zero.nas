case 24.008 6.1.3.1.3.2 A deactivated T3396 holds the APN for good, and one of zero not at all

variant deactivated value=deactivated
variant zero value=0s

cell A utran rai=RAI-1
use pdp-context on A
user connect ims
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-REJECT cause=26 back-off-timer-value=$value
if deactivated
    silence 30d
    user connect ims
    observe refused connect back-off t3396
    use switch-off
    use pdp-context on A
end
user connect ims
expect ACTIVATE-PDP-CONTEXT-REQUEST apn=ims
