case 24.008 4.4.4.9 With no T3212, MM makes no fifth attempt, and does not say that it is searching
variant rejected status=denied
variant unanswered status=not-registered

cell A geran lac=1 t3212=0s serving
ue mode=cs
power on
repeat 4
    expect LOCATION-UPDATING-REQUEST within 40s
    if rejected
        send LOCATION-UPDATING-REJECT cause=17
    end
    release
end
silence 2d
check cs-status=$status cs-next-try=none
