case 24.301 5.6.2.3.1 A call is answered at once during a service request, and in 3G by the identity that was paged

variant tmsi identity=TMSI-1 paged=tmsi
variant imsi identity=IMSI-1 paged=imsi
cell U utran rai=RAI-1
ue mode=cs-ps
use registered
page
expect SERVICE-REQUEST
send CS-SERVICE-NOTIFICATION paging-identity=$paged
observe no notice discarded
expect EXTENDED-SERVICE-REQUEST service-type=mobile-terminating-cs-fallback establishment=none
cells U=suitable
release
expect PAGING-RESPONSE on U mobile-identity=$identity
expect ROUTING-AREA-UPDATE-REQUEST on U
