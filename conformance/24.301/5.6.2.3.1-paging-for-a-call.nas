case 24.301 5.6.2.3.1 Paging for a call is answered in LTE, then again in 3G

vary identity in GUTI-1 IMSI-1
cell U utran rai=RAI-1
ue mode=cs-ps
use registered
page cs $identity
expect EXTENDED-SERVICE-REQUEST service-type=mobile-terminating-cs-fallback csfb-response=accepted
    establishment=mt-access
check T3417ext-mt=4s
cells U=suitable
release
expect PAGING-RESPONSE on U
expect ROUTING-AREA-UPDATE-REQUEST on U
