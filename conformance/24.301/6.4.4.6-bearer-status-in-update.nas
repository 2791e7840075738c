case 24.301 6.4.4.6 Bearers that an update's accept lacks end locally

vary mode in ps cs-ps
ue mode=$mode
use two-pdns
use dedicated-bearer
release
cells A=off B=serving
use update-request mode=$mode bearers=5,6,7
send TRACKING-AREA-UPDATE-ACCEPT eps-bearer-context-status=5,7
check bearers=5,7
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=6 pti=0
expect MODIFY-EPS-BEARER-CONTEXT-REJECT ebi=6 pti=0 cause=43 header=ciphered others=absent
silence
