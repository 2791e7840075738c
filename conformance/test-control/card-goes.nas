case test control Test mode ends with the test USIM
variant removed
variant refreshed

usim test-usim=yes
use registered-and-connected
send ACTIVATE-TEST-MODE ue-test-loop-mode=b
expect ACTIVATE-TEST-MODE-COMPLETE
usim refresh low-priority=yes
observe no test-mode-ended
if removed
1   usim remove
    observe test-mode-ended
    expect DETACH-REQUEST
else
2   usim refresh test-usim=no
    observe test-mode-ended
    send CLOSE-UE-TEST-LOOP ue-test-loop-mode=b setup=0x00
    observe no payload
end
3  user send-test-control 0f81
   observe refused send not-supported
