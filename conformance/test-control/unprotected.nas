case test control A command that is plain, forged or replayed does not reach the host

usim test-usim=yes
use attaching
1  send ACTIVATE-TEST-MODE plain ue-test-loop-mode=a
   observe notice discarded unprotected
   observe no payload
2  user send-test-control 0f85
   observe refused send no-such-connection
use secure
3  send ACTIVATE-TEST-MODE plain ue-test-loop-mode=a
   observe notice discarded unprotected
   observe no payload
4  send ACTIVATE-TEST-MODE bad-mac ue-test-loop-mode=a
   observe notice discarded integrity-failed
   observe no payload
5  send ACTIVATE-TEST-MODE ue-test-loop-mode=a
   expect ACTIVATE-TEST-MODE-COMPLETE
6  replay
   observe notice discarded replayed
   observe no payload
   silence 1s
