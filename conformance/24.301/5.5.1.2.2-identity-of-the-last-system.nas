case 24.301 5.5.1.2.2 An attach names the identity of the system last used, and adds the other

vary mode in ps cs-ps
vary rat in utran geran
use known-everywhere mode=$mode rat=$rat nmo=1
# TS 24.008 4.7.3.1.1, with GUTI-1 mapped by TS 23.003 2.8.2.1.
1  cells U=serving
   power on
   use gprs-attach-request mode=$mode nmo=1 id=tmsi:c0010001 p-tmsi-type=mapped cksn=1
       rai=001-01:32769:1 signature=present lai=LAI-1 tmsi=TMSI-1
       additional-mobile-identity=P-TMSI-1 additional-old-routing-area-identification=RAI-1
   use gprs-accept-attach p-tmsi=P-TMSI-2 p-tmsi-signature=SIGNATURE-2
   release
# With no cell there is no detach, which would end the signature (TS 24.008 4.7.1.3).
   cells U=off
   power off
# TS 23.003 2.8.2.2: the LAC is the MME group, and the RAC goes into bits 23 to 16 of the M-TMSI.
2  cells A=serving
   power on
   use attach-request mode=$mode rats=all id=guti:001-01:1:0:c0010002 guti-type=mapped ksi=1
       tai=TAI-1 lai=LAI-1 tmsi=TMSI-1 additional-guti=GUTI-1 old-p-tmsi-signature=SIGNATURE-2
   use accept-attach
