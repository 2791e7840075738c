case 24.301 5.5.1.2.6 An unanswered attach waits for the answer, then for T3411, and at last for T3402

check eps-waiting=none eps-waiting-end=none eps-waiting-clause=none eps-waiting-trigger=none
use attaching on A
repeat 4
    check eps-waiting=attach,answer eps-waiting-end=15s eps-waiting-clause=24.301:5.5.1.2.2
    observe release after 15s
    check eps-waiting=attach,T3411 eps-waiting-end=10s
    expect ATTACH-REQUEST after 10s
end
observe release after 15s
check eps-waiting=attach,T3402 eps-waiting-end=12min
wait 5min
check eps-waiting=attach,T3402 eps-waiting-end=7min
expect ATTACH-REQUEST after 7min
use accept-attach
check eps-waiting=none gprs-waiting=none cs-waiting=none
