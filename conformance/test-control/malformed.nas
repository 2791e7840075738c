case test control A faulty message goes no further in either direction, and gets no EMM STATUS

usim test-usim=yes
use registered-and-connected
# The loop mode is missing.
1  send raw 0f84
   observe notice discarded malformed
   observe no payload
# The skip indicator is set.
2  send raw 1f8400
   observe notice discarded malformed
   observe no payload
# A DETACH ACCEPT is no test control.
3  user send-test-control 0746
   observe refused send invalid
   silence 1s
