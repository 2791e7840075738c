case test control With a test USIM, the commands reach the host and its answers go out ciphered

usim test-usim=yes
use attaching
use secure
1  send raw 0f8400
   observe payload test-control 0x0f8400
   expect ACTIVATE-TEST-MODE-COMPLETE header=ciphered count=1
2  send ATTACH-ACCEPT
   expect ATTACH-COMPLETE count=2
3  send raw 0f800003012c04
   observe payload test-control 0x0f800003012c04
   expect raw 0f81 header=ciphered count=3
4  send OPEN-UE-TEST-LOOP
   expect OPEN-UE-TEST-LOOP-COMPLETE
5  send DEACTIVATE-TEST-MODE
   expect DEACTIVATE-TEST-MODE-COMPLETE
# A type that the codec does not know is the host's to judge.
6  send raw 0fa001
   observe payload test-control 0x0fa001
   user send-test-control 0fa1
   expect raw 0fa1 header=ciphered
