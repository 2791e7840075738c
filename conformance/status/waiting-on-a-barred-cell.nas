case 24.301 5.5.1.2.6 A first registration waits, with no end, while the cell bars the UE
variant eps rat=eutran mode=ps system=eps procedure=attach clause=24.301:5.5.1.2.6 request=ATTACH-REQUEST
variant gprs rat=utran mode=ps system=gprs procedure=attach clause=24.008:4.7.3.1.5 request=ATTACH-REQUEST
variant cs rat=utran mode=cs system=cs procedure=update clause=24.008:4.4.4.9 request=LOCATION-UPDATING-REQUEST

cell X $rat barred=0..9 serving
ue mode=$mode
power on
silence 1min
check ${system}-waiting=$procedure,barred ${system}-waiting-end=none ${system}-waiting-clause=$clause
cell X barred=none
expect $request
check ${system}-waiting=$procedure,answer
