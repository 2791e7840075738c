case 24.008 4.4.4.9 In mode II, MM is ATTEMPTING TO UPDATE whatever GMM waits for

ue mode=cs-ps
cell A utran rai=RAI-1 nmo=2 serving
power on
expect GMM:ATTACH-REQUEST
expect LOCATION-UPDATING-REQUEST
release failure
check mm=MM-IDLE.ATTEMPTING-TO-UPDATE T3211=15s T3311=15s
