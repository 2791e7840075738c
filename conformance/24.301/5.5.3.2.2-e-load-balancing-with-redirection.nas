case 24.301 5.5.3.2.2 After a release for load balancing, the update goes out on the cell of the redirection

# Cell M is in the tracking area of A, so only the release calls for an update (case e).
cells M=suitable
use registered-and-connected on A
1  release load-balancing redirect=M
2  observe establishment no-identity      # 5.3.1.1: neither the S-TMSI nor the registered MME
   expect TRACKING-AREA-UPDATE-REQUEST on M eps-update-type=ta-updating
   send TRACKING-AREA-UPDATE-ACCEPT
   release
3  silence
   check cell=M
