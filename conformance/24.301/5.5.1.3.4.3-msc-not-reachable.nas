case 24.301 5.5.1.3.4.3 After #16, #17 or no known cause, five tries are T3411 apart, then T3402

vary cause in 16 17 111 absent
ue mode=cs-ps
use registered eps-attach-result=eps-only cause=$cause
repeat 4
    check emm=REGISTERED.ATTEMPTING-TO-UPDATE-MM eps-update-status=updated
    expect TRACKING-AREA-UPDATE-REQUEST after 10s eps-update-type=combined-ta-la-updating-with-imsi-attach
    send TRACKING-AREA-UPDATE-ACCEPT eps-update-result=ta-updated cause=$cause
    release
end
expect TRACKING-AREA-UPDATE-REQUEST after 12min eps-update-type=combined-ta-la-updating-with-imsi-attach
