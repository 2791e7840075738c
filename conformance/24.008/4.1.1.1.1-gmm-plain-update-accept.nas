case 24.008 4.1.1.1.1 Before integrity, only a periodic routing area update that changes nothing is accepted (D19)

cell A utran rai=RAI-1
use gprs-registered on A periodic-ra-update-timer=6min
1  expect ROUTING-AREA-UPDATE-REQUEST after 6min
2  send ROUTING-AREA-UPDATE-ACCEPT allocated-p-tmsi=P-TMSI-2
   observe notice discarded unprotected
3  send ROUTING-AREA-UPDATE-ACCEPT rai=RAI-4
   observe notice discarded unprotected
4  send ROUTING-AREA-UPDATE-ACCEPT t3312-extended=10h
   observe notice discarded unprotected
   check gmm=ROUTING-AREA-UPDATING-INITIATED p-tmsi=P-TMSI-1 rai=RAI-1
5  send ROUTING-AREA-UPDATE-ACCEPT
   check gmm=REGISTERED.NORMAL-SERVICE
