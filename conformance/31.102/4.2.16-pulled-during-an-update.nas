case 31.102 4.2.16 A card that is pulled while EF FPLMN is updated keeps its other entries
variant before how=skip=0 last=ffffff
variant after how=done last=001201
variant torn how=torn=1 last=00ffff

usim ef-fplmn="321400 322400 323400 ffffff"
use attaching on I
use secure
usim pull update ef-fplmn $how
1  send ATTACH-REJECT cause=11
   observe usim pulled
   check usim.ef-fplmn="321400 322400 323400 $last" eps-reason=no-usim
