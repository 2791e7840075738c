case 24.301 5.3.9 A back-off of the packet domain is not the next try of MM in mode II

cell A utran rai=RAI-1 nmo=2 serving
ue mode=cs-ps
power on
expect GMM:ATTACH-REQUEST
expect LOCATION-UPDATING-REQUEST
send GMM:ATTACH-REJECT cause=22 t3346=20min
check cs-status=searching cs-reason=not-registered cs-next-try=none
