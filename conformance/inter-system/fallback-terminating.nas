case inter-system Paging on LTE is answered in 3G, with the same kind of identity (TS 24.008 4.5.1.3.4)

variant s-tmsi identity=TMSI-1
variant imsi identity=IMSI-1
use on-lte mode=cs-ps t3412=1h
release
if imsi
    page cs IMSI-1
else
    page cs 00000001
end
expect EXTENDED-SERVICE-REQUEST service-type=mobile-terminating-cs-fallback
use redirect on U
expect ROUTING-AREA-UPDATE-REQUEST
expect PAGING-RESPONSE on U mobile-identity=$identity
use cs-secure
send raw 0305
observe opened call
