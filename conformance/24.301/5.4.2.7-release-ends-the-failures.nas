case 24.301 5.4.2.7 A release stops T3418, and failures before it no longer count

use attaching
repeat 2
    repeat 2
        send AUTHENTICATION-REQUEST challenge=bad-mac
        expect AUTHENTICATION-FAILURE cause=20
    end
    release
    check T3418=stopped
    expect ATTACH-REQUEST on A after 10s
end
