case 24.301 5.6.1.4.1 An outgoing call goes on in 3G, once the network has moved the UE

vary from in idle connected
cell U utran rai=RAI-1
ue mode=cs-ps
use registered-and-connected t3412=1h

1  if $from=idle
       release
       user call
       observe establishment granted mo-data cs-fallback stmsi
       use fallback-request
   else
       user call
       use fallback-request header=ciphered establishment=none
   end
   check emm=SERVICE-REQUEST-INITIATED T3417ext=10s
2  cells U=suitable
   release
   expect CM-SERVICE-REQUEST on U cm-service-type=1 cksn=none mobile-identity=TMSI-1
       additional-update-parameters=csmo others=absent
   use routing-update-request mode=cs-ps id=c0010001 p-tmsi-type=mapped rai=001-01:32769:1
       signature=present contexts=none
   check emm=REGISTERED.NO-CELL-AVAILABLE T3417ext=stopped
