case 24.301 5.3.7a When T3245 expires the USIM is valid for SMS again

cell A coverage=narrowband
cell B coverage=narrowband
ue sms-only=yes
usim use-t3245=yes
use registered sms-services-status=not-available additional-update-result=absent
check T3245=running
silence 48h
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST additional-update-type.sms-only=1
