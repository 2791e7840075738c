case 24.301 5.6.2.3.1 A CS SERVICE NOTIFICATION is answered on the connection

cell U utran rai=RAI-1
ue mode=cs-ps
use registered-and-connected
send CS-SERVICE-NOTIFICATION
expect EXTENDED-SERVICE-REQUEST service-type=mobile-terminating-cs-fallback csfb-response=accepted header=ciphered
