case test control EIA0, which any network may choose for an emergency, does not count as protection

usim test-usim=yes forbidden-plmns=002-101
cells I=serving
power on
user connect emergency=yes
expect ATTACH-REQUEST
use security-mode algorithms=eea0,eia0 ksi=0
1  send ACTIVATE-TEST-MODE ue-test-loop-mode=a
   observe notice discarded unprotected
   observe no payload
2  user send-test-control 0f85
   observe refused send no-such-connection
   silence 1s
