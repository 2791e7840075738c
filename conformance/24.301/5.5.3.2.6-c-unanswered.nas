case 24.301 5.5.3.2.6 After five unanswered updates the UE keeps its GUTI, and waits for T3402

variant wb s1=wb t3430=15s retry=25s
variant nb s1=nb t3430=255s retry=265s
vary mode in ps cs-ps
use s1-registered mode=$mode s1=$s1 equivalent-plmns=001-02

1  cells A=off B=serving
   use s1-update-request on B mode=$mode s1=$s1
   repeat 4
       use s1-update-request on B mode=$mode s1=$s1 after $retry
   end
2  silence $t3430
   check emm=REGISTERED.ATTEMPTING-TO-UPDATE eps-update-status=not-updated equivalent-plmns=none
# 5.5.3.3.6: the fifth failure deletes the LAI and the TMSI. T3402 then resets the counter.
3  use s1-update-request on B mode=$mode s1=$s1 type=imsi-attach lai=absent tmsi=none after 12min
   repeat 4
       use s1-update-request on B mode=$mode s1=$s1 type=imsi-attach lai=absent tmsi=none after $retry
   end
   silence $t3430
   silence 1min
# So does a new area (5.5.3.1), where the UE does not wait.
4  cells B=off C=serving
   use s1-update-request on C mode=$mode s1=$s1 type=imsi-attach lai=absent tmsi=none
   use s1-update-request on C mode=$mode s1=$s1 type=imsi-attach lai=absent tmsi=none after $retry
   use s1-accept-update s1=$s1 guti=GUTI-3
