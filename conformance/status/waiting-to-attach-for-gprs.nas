case 24.008 4.7.3.1.5 A GPRS attach waits for the answer, then for T3311, and at last for T3302
vary rat in utran geran

cell A $rat rai=RAI-1
check gprs-waiting=none
use gprs-attaching on A
repeat 4
    check gprs-waiting=attach,answer gprs-waiting-end=15s gprs-waiting-clause=24.008:4.7.3.1.1
    send ATTACH-REJECT cause=17
    release
    check gprs-waiting=attach,T3311 gprs-waiting-end=15s
    expect ATTACH-REQUEST after 15s
end
send ATTACH-REJECT cause=17
release
check gprs-waiting=attach,T3302 gprs-waiting-end=12min
expect ATTACH-REQUEST after 12min
use gprs-accept-attach
check eps-waiting=none gprs-waiting=none cs-waiting=none
