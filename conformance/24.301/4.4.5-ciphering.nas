case 24.301 4.4.5 An unciphered message is dropped even under EEA0, and an update is never ciphered

vary ciphering in eea0 eea2

use attaching
use secure algorithms=$ciphering,eia2
1  send IDENTITY-REQUEST header=integrity
   observe notice discarded unciphered
2  send ATTACH-ACCEPT
   expect ATTACH-COMPLETE header=ciphered
3  cells B=suitable
   handover B
   expect TRACKING-AREA-UPDATE-REQUEST header=integrity establishment=none
