case 24.301 9.9.3.10 An accept with a reserved result counts, and only that brings a notice

variant eps-only mode=ps result=1
variant combined mode=cs-ps result=2
variant reserved mode=ps result=3
ue mode=$mode
use attaching
use accept-attach eps-attach-result=$result
if reserved
    observe notice sloppy-message
else
    observe no notice sloppy-message
end
check emm=REGISTERED.NORMAL-SERVICE
