case 23.122 3.2 After cause #12 the UE stays in limited service, and selects no other PLMN

cells J=suitable
use attaching on I
use secure
1  send ATTACH-REJECT cause=12
   release
   silence 10min
   check cell=I emm=DEREGISTERED.LIMITED-SERVICE eps-reason=limited-service
2  cells I=off L=serving
   expect ATTACH-REQUEST on L
