case 24.301 5.6.2.3.1 A CS SERVICE NOTIFICATION is answered on the connection, then again in 3G

variant tmsi paged=tmsi answer=TMSI-1
variant imsi paged=imsi answer=IMSI-1
cell U utran rai=RAI-1
ue mode=cs-ps
use registered-and-connected t3412=1h

1  send CS-SERVICE-NOTIFICATION paging-identity=$paged
   use fallback-request call=terminating header=ciphered establishment=none
   check emm=SERVICE-REQUEST-INITIATED T3417ext-mt=4s
2  cells U=suitable
   release
   expect PAGING-RESPONSE on U cksn=none mobile-identity=$answer
   use routing-update-request mode=cs-ps id=c0010001 p-tmsi-type=mapped rai=001-01:32769:1
       signature=present contexts=none
