case 24.008 4.7.5.1.3 An accept for another routing area gives no service in this one

cell A utran rai=RAI-1
cell B utran rai=RAI-2
use gprs-registered on A
cells A=off B=serving
expect ROUTING-AREA-UPDATE-REQUEST
integrity ps
send ROUTING-AREA-UPDATE-ACCEPT rai=001-01:9:9
release
check gprs-status=searching gprs-reason=back-off:t3311 gprs-next-try=15s
expect ROUTING-AREA-UPDATE-REQUEST after 15s
