case 24.301 5.5.1.2.2 In NB-S1 mode the attach is by IMSI in a PLMN that is neither registered nor equivalent

variant same cell=B id=GUTI-1
variant equivalent cell=G id=GUTI-1
variant new cell=I id=IMSI-1
vary mode in ps cs-ps
use s1-registered mode=$mode s1=nb equivalent-plmns=001-02
use switch-off

cells A=off $cell=serving
power on
use s1-attach-request on $cell mode=$mode s1=nb id=$id ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
use s1-accept-attach s1=nb
