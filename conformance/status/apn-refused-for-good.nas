case 24.301 6.5.1.4.3 An attach that is forbidden with no end shows as denied, with its ESM cause
variant type cause=51
variant apn cause=66
variant deactivated cause=27
vary mode in ps cs-ps

ue pdn-type=ipv4 mode=$mode
use attaching on A
use secure
if deactivated
    send ATTACH-REJECT cause=19 containing PDN-CONNECTIVITY-REJECT cause=$cause
        back-off-timer-value=deactivated
else
    send ATTACH-REJECT cause=19 containing PDN-CONNECTIVITY-REJECT cause=$cause
end
release
silence 2d
check eps-status=denied eps-cause=19 eps-session-cause=$cause eps-next-try=none
if $mode=cs-ps
    check cs-status=denied
end
if built emergency
    # An emergency needs no APN.
    cell A ims-emergency=no
    user connect emergency=yes
    expect ATTACH-REQUEST eps-attach-type=eps-emergency-attach
end
