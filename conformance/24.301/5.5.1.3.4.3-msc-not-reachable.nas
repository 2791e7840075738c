case 24.301 5.5.1.3.4.3 After #16, #17 or no known cause, five tries are T3411 apart, then T3402

vary cause in 16 17 111 absent
vary rats in eutran eutran,utran,geran
if built cs-fallback
    let home=home
else
    let home=sms-only-home
end
ue mode=cs-ps rats=$rats
use registered eps-attach-result=eps-only cause=$cause
repeat 4
    check emm=REGISTERED.ATTEMPTING-TO-UPDATE-MM eps-update-status=updated
    use update-request on A mode=cs-ps rats=$rats type=imsi-attach lai=absent tmsi=none after 10s
    send TRACKING-AREA-UPDATE-ACCEPT eps-update-result=ta-updated cause=$cause
    release
end
use update-request on A mode=cs-ps rats=$rats type=imsi-attach lai=absent tmsi=none after 12min
send TRACKING-AREA-UPDATE-ACCEPT lai=LAI-1 ms-identity=TMSI-1
expect TRACKING-AREA-UPDATE-COMPLETE header=ciphered others=absent
check emm=REGISTERED.NORMAL-SERVICE cs-status=$home
