case 24.301 5.3.1.3 A suspension is no release, so a detach that it crosses goes on

use suspended
page
user detach
expect DETACH-REQUEST count=2
1  release suspend
   check emm=DEREGISTERED-INITIATED suspended=yes
   # 5.5.2.2.4 c.
2  expect DETACH-REQUEST after 15s header=ciphered count=3
   observe establishment granted resume
   send DETACH-ACCEPT
   check emm=DEREGISTERED.NORMAL-SERVICE
