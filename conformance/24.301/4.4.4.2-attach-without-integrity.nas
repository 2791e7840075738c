case 24.301 4.4.4.2 Only an accept that passes the integrity check completes an attach

vary mode in ps cs-ps
ue mode=$mode
use switched-off
power on
use attach-request mode=$mode id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
1  send ATTACH-ACCEPT plain guti=GUTI-2 ms-identity=TMSI-2
   observe notice discarded unprotected
2  use attach-request mode=$mode id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1 after 25s
   use secure
3  send ATTACH-ACCEPT plain guti=GUTI-2 ms-identity=TMSI-2
   observe notice discarded unprotected
4  send ATTACH-ACCEPT bad-mac guti=GUTI-2 ms-identity=TMSI-2
   observe notice discarded integrity-failed
5  use attach-request mode=$mode id=GUTI-1 ksi=2 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1 after 25s
6  send ATTACH-ACCEPT guti=GUTI-3
   expect ATTACH-COMPLETE header=ciphered others=absent
       containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=5
   check emm=REGISTERED.NORMAL-SERVICE guti=GUTI-3
