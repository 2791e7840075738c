case 24.008 4.1.1.6A The end of T3247 is no next try for GPRS while a call keeps the UE on a forbidden cell

cell A utran rai=RAI-1 nmo=1 serving
ue mode=cs-ps
power on
expect GMM:ATTACH-REQUEST
send GMM:ATTACH-REJECT cause=13
release ps
check suitable=no
user open emergency-call
expect CM-SERVICE-REQUEST
send CM-SERVICE-ACCEPT
check T3247=30min..1h gprs-next-try=none
silence 1h
