case 24.301 5.4.2.5 A plain AUTHENTICATION REJECT lasts until T3247 expires, four times (D14)

use attaching
repeat 4
    send AUTHENTICATION-REJECT plain
    check emm=DEREGISTERED T3410=stopped T3247=30min..1h
    release
    expect ATTACH-REQUEST after 30min..1h
end
send AUTHENTICATION-REJECT plain
release
silence 3h
