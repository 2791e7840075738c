case 31.102 7.1.1 A card that is pulled during AUTHENTICATE brings no answer to the network, only a detach
vary how in skip=0 done

use attaching
usim pull authenticate $how
1  send AUTHENTICATION-REQUEST
   observe usim pulled
   check eps-reason=no-usim
   expect DETACH-REQUEST
