case 24.008 4.5.1.6.2 Each abnormal case ends the re-establishment and the call

vary case in a b c d e
use cs-idle
use cs-call
user allow-reestablishment yes
if $case=a
    refuse random-access-failed
    release failure
else
    release failure
    expect CM-RE-ESTABLISHMENT-REQUEST
end
if $case=b
    release failure
else if $case=c
    usim remove
else if $case=d
    wait 15s
else if $case=e
    send CM-SERVICE-REJECT cause=96
end
observe closed call
check T3230=stopped
if $case=c
    expect IMSI-DETACH-INDICATION
else if $case=d|e
    observe release cs after 10s
end
silence
