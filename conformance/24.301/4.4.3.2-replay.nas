case 24.301 4.4.3.2 No message is accepted twice, even after a release or a restart

ue storage=yes
use attaching
   use authentication
1  send SECURITY-MODE-COMMAND
   expect SECURITY-MODE-COMPLETE
2  replay 1
   observe notice discarded replayed
   send ATTACH-ACCEPT
   expect ATTACH-COMPLETE
3  send IDENTITY-REQUEST identity-type=imei
   expect IDENTITY-RESPONSE
4  replay 3
   observe notice discarded replayed
5  release
   use service-request
   replay 3
   observe notice discarded replayed
6  use switch-off
   power cut
   power on
   expect ATTACH-REQUEST header=integrity
   replay 3
   observe notice discarded replayed
