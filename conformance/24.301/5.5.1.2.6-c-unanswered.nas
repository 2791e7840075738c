case 24.301 5.5.1.2.6 After five unanswered attaches the UE forgets its GUTI and waits for T3402

use switched-off
power on
expect ATTACH-REQUEST
repeat 4
    observe release after 15s
    expect ATTACH-REQUEST after 10s eps-mobile-identity=GUTI-1
end
observe release after 15s
check guti=none eps-update-status=not-updated
expect ATTACH-REQUEST after 12min eps-mobile-identity=IMSI-1 ksi=none
expect ATTACH-REQUEST after 25s
