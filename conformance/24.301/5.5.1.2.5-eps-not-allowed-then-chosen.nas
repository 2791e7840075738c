case 24.301 5.5.1.2.5 After #14 the user may still choose that PLMN, and an accept clears the list

vary mode in ps cs-ps
ue mode=$mode
use attaching on G
use secure
send ATTACH-REJECT cause=14
release
silence 20min
user select-manually 001-02
use attach-request on G mode=$mode
use accept-attach
check forbidden-plmns-for-gprs=none
