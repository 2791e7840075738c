case 33.401 7.2.9.2 With radio bearers up, only a security mode command brings a new KeNB

ue mode=cs-ps rats=eutran,utran
use registered-and-connected
1  send SECURITY-MODE-COMMAND ksi=1
   expect SECURITY-MODE-COMPLETE count=2
   check kenb-count=2
2  user call
   expect EXTENDED-SERVICE-REQUEST establishment=none count=3
   check kenb-count=2
