case 24.301 5.5.3.2.2 e A release for load balancing brings an update that names no MME to the radio

vary mode in ps cs-ps
ue mode=$mode
use registered-and-connected

1  release load-balancing
   observe establishment granted mo-signalling originating-signalling no-identity
   use update-request on A mode=$mode
   use s1-accept-update s1=wb guti=GUTI-2
2  page ps GUTI-2
   observe establishment granted mt-access terminating-calls stmsi
   expect SERVICE-REQUEST
