case 24.301 4.4.2.1 The full native context outlasts switch-off, and a partial one does not

use registered-and-connected
1  use authentication ksi=2
2  power off
   expect DETACH-REQUEST header=ciphered count=3 ksi=1
3  power on
   expect ATTACH-REQUEST header=integrity count=4 ksi=1
4  send SECURITY-MODE-COMMAND ksi=2
   expect SECURITY-MODE-REJECT cause=24 header=integrity count=5
