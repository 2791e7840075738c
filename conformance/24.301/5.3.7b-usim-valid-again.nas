case 24.301 5.3.7b T3247 undoes a plain reject of the USIM, until the fifth

vary cause in 3 6 7 8
use attaching
repeat 4
    send ATTACH-REJECT cause=$cause plain
    release
    check emm=DEREGISTERED.NO-IMSI
    expect ATTACH-REQUEST after 30min..1h
end
send ATTACH-REJECT cause=$cause plain
release
silence 3h
