case 24.301 5.5.2.2.4 During a detach the UE takes no GUTI, but proves who it is

vary mode in ps cs-ps
ue mode=$mode
use registered
user detach
1  use detach-request mode=$mode
2  send GUTI-REALLOCATION-COMMAND guti=GUTI-2
   send EMM-STATUS
   send raw 07614680
   observe no payload
3  send IDENTITY-REQUEST
   expect IDENTITY-RESPONSE header=ciphered mobile-identity=IMSI-1 others=absent
   use secure
   check emm=DEREGISTERED-INITIATED guti=GUTI-1
4  use detach-request mode=$mode ksi=2 header=ciphered after 15s from 1
   send DETACH-ACCEPT
   check emm=DEREGISTERED
