case 24.301 5.5.1.2.4A Refused SMS is not asked for again

vary status in not-available not-available-in-this-plmn
cell A coverage=narrowband
cell B coverage=narrowband
ue sms-only=yes
use registered sms-services-status=$status additional-update-result=absent
silence 1h
user open sms
observe refused open sms
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST additional-update-type.sms-only=0
