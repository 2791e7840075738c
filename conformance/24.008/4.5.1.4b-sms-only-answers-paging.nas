case 24.008 4.5.1.4 b An MS attached for SMS only may ignore CS paging; this one answers

ue mode=cs-ps sms-only=yes
cell A utran rai=RAI-1 nmo=1
use gprs-registered on A
page cs IMSI-1
expect PAGING-RESPONSE
