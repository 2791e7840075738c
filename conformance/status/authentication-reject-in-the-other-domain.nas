case 24.008 4.7.7.5 A circuit request that GMM's authentication reject ends is not refused with cause #3

cell A utran rai=RAI-1 nmo=2 serving
ue mode=cs-ps
power on
expect GMM:ATTACH-REQUEST
expect LOCATION-UPDATING-REQUEST
user open sms
send AUTHENTICATION-AND-CIPHERING-REJECT
observe refused open sms usim-invalid
