case 24.301 5.5.3.2.6 In NB-S1 mode that time goes to T3448, and the next update asks for no connection

cell A coverage=narrowband
cell B coverage=narrowband
use registered eps-network-feature-support=0x80
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
release extended-wait-cp-data=5min
check emm=REGISTERED.ATTEMPTING-TO-UPDATE T3448=5min T3346=stopped
expect TRACKING-AREA-UPDATE-REQUEST within 10s additional-update-type.signalling-active=0
