case 24.008 4.1.1.1.1 An emergency under EIA0 in LTE needs no integrity protection in Iu mode

cell U utran rai=RAI-1
usim remove
cells A=serving
power on
user connect emergency=yes
expect EMM:ATTACH-REQUEST
use security-mode algorithms=eea0,eia0 ksi=0
send EMM:ATTACH-ACCEPT containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST
    transaction-identifier=0x00 negotiated-qos=0x0b921f7396fefe742bffff00
    negotiated-llc-sapi=3 radio-priority=0x4
expect EMM:ATTACH-COMPLETE
release
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST on U
send ROUTING-AREA-UPDATE-ACCEPT
check gmm=REGISTERED.NORMAL-SERVICE
