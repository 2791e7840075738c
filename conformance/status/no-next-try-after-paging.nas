case 24.008 4.2.2.2 The end of T3211 is no next try while the MS answers paging

cell A geran lac=1 serving
ue mode=cs
power on
expect LOCATION-UPDATING-REQUEST
release
check cs-next-try=15s
wait 10s
page cs IMSI-1
expect PAGING-RESPONSE
check T3211=5s cs-status=searching cs-next-try=none
