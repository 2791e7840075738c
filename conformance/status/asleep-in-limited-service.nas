case 24.301 5.3.11 A sleeping UE does not say that it is searching

ue active-time=10s
cell V eutran plmn=002-02 tac=1
usim forbidden-plmns=002-02
use registered on A t3324=10s
wait 10s
cells A=off V=serving
check power-saving=yes eps-status=unknown eps-next-try=none
