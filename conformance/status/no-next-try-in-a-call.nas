case 24.008 4.1.1.6A The end of T3247 is no next try during an emergency call

cell A geran lac=1 serving
ue mode=cs
power on
expect LOCATION-UPDATING-REQUEST
send LOCATION-UPDATING-REJECT cause=3
release
check cs-next-try=30min..1h
user open emergency-call
expect CM-SERVICE-REQUEST
send CM-SERVICE-ACCEPT
check T3247=running cs-status=denied cs-next-try=none
