case 23.122 3.5 Registration waits for a cell, then for one that is allowed, and for a USIM
variant eps rat=eutran mode=ps system=eps procedure=attach request=ATTACH-REQUEST
variant gprs rat=utran mode=ps system=gprs procedure=attach request=ATTACH-REQUEST
variant cs rat=geran mode=cs system=cs procedure=update request=LOCATION-UPDATING-REQUEST

cell X $rat plmn=001-02
cell Y $rat
usim forbidden-plmns=001-02
ue mode=$mode
power on
check ${system}-waiting=$procedure,no-cell ${system}-waiting-end=none
cells X=serving
check ${system}-waiting=$procedure,limited-service ${system}-waiting-end=none
usim remove
check ${system}-waiting=$procedure,no-usim ${system}-waiting-end=none
cells X=off Y=serving
usim insert
expect $request on Y
check ${system}-waiting=$procedure,answer
