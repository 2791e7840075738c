case 24.301 5.6.1.6 A UE that finds no 2G or 3G cell for its call keeps to its LTE network

ue mode=cs-ps sms-only=yes rats=eutran,utran
cell V eutran plmn=002-01 tac=1
cell W eutran plmn=002-02 tac=1
use registered on V
cells W=suitable
user open emergency-call
check selected-plmn=002-01 cell=V
silence 1min
check eps-status=roaming cell=V
