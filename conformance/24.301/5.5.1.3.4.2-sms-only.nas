case 24.301 5.5.1.3.4.2 A UE that asks for SMS only is IMSI attached, and stays in LTE

cell U utran rai=RAI-1
ue mode=cs-ps sms-only=yes
cells A=serving U=suitable
power on
# Whether such a UE "supports CS fallback" (8.2.4.13) is left open.
1  use attach-request mode=cs-ps rats=all voice=present|absent additional-update-type.sms-only=1
   use accept-attach additional-update-result=sms-only
   check cs-status=sms-only-home cs-update-status=updated tmsi=TMSI-1 lai=LAI-1
   release
2  user call
   observe refused open call
   silence
3  cells A=off B=serving
   use update-request mode=cs-ps rats=all voice=present|absent additional-update-type.sms-only=1
