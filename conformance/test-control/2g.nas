case test control Nothing passes in 2G, which has ciphering but no integrity protection

ue mode=cs
usim test-usim=yes
cell A geran rai=RAI-1
cells A=serving
power on
expect LOCATION-UPDATING-REQUEST
use cs-secure
1  send CLOSE-TCH-LOOP-CMD subchannel=0x00
   observe notice discarded unprotected
   observe no payload
2  user send-test-control 0f01
   observe refused send no-such-connection
   silence 1s
