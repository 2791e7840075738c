case 24.301 5.6.2.3.1 Paging for a call is answered in LTE, then again in 3G

variant s-tmsi paged=GUTI-1 answer=TMSI-1
variant imsi paged=IMSI-1 answer=IMSI-1
cell U utran rai=RAI-1
ue mode=cs-ps
use registered t3412=1h

1  page cs GUTI-2
   page cs IMSI-2
   silence
2  page cs $paged
   use fallback-request call=terminating establishment=mt-access
   check emm=SERVICE-REQUEST-INITIATED T3417ext-mt=4s
3  cells U=suitable
   release
   expect PAGING-RESPONSE on U cksn=none mobile-identity=$answer
   use routing-update-request mode=cs-ps id=c0010001 p-tmsi-type=mapped rai=001-01:32769:1
       signature=present contexts=none
