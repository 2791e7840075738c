case 24.301 5.5.1.2.5A The user hears of a failed emergency attach, which is not repeated

variant rejected
variant unanswered
usim remove
cells A=serving
power on
user connect emergency=yes
expect ATTACH-REQUEST
if rejected
    send ATTACH-REJECT cause=5
    observe refused connect
    release
else
    observe refused connect after 15s
end
check T3411=stopped
silence 1h
check emm=DEREGISTERED.NO-IMSI
