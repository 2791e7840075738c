case 24.301 5.4.2 In NB-S1 mode: a reject, a stale SQN, a non-EPS challenge, and a false network

variant rejected
variant stale-sqn fault=stale-sqn cause=21 auts=present timer=T3420 length=255s
variant non-eps fault=non-eps cause=26 auts=absent timer=T3418 length=260s
variant false-network fault=bad-mac cause=20 auts=absent timer=T3418 length=260s
vary mode in ps cs-ps
use s1-registered mode=$mode s1=nb
use switch-off
cells B=suitable

1  power on
   use s1-attach-request mode=$mode s1=nb id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
2  if rejected
       use authentication
       send AUTHENTICATION-REJECT
       release
       check emm=DEREGISTERED eps-update-status=roaming-not-allowed ps-usim-valid=no
       page ps GUTI-1
       page ps IMSI-1
       silence 2h
       power off
       power on
       use s1-attach-request mode=$mode s1=nb
   else
       send AUTHENTICATION-REQUEST challenge=$fault
       expect AUTHENTICATION-FAILURE cause=$cause authentication-failure-parameter=$auts others=absent
       check T3410=stopped $timer=$length
   end
3  if false-network
       observe release after $length
       observe bar-cell
       use s1-attach-request on B mode=$mode s1=nb id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1
   else if stale-sqn|non-eps
       send IDENTITY-REQUEST
       expect IDENTITY-RESPONSE mobile-identity=IMSI-1
   end
   use s1-accept-attach s1=nb
