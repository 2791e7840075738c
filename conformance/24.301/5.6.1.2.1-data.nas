case 24.301 5.6.1.2.1 Data in idle mode is a SERVICE REQUEST, which radio bearers complete

vary mode in ps cs-ps
ue mode=$mode
use attaching
use authentication ksi=4
use security-mode
send ATTACH-ACCEPT
expect ATTACH-COMPLETE count=1
release

1  user data
   observe establishment granted mo-data originating-calls stmsi
   expect SERVICE-REQUEST header=service-request count=2 ksi-and-sequence-number.ksi=4
       ksi-and-sequence-number.sequence-number=2
   check emm=SERVICE-REQUEST-INITIATED T3417=5s
2  bearers
   check emm=REGISTERED.NORMAL-SERVICE T3417=stopped bearers=5
3  user data
   silence
