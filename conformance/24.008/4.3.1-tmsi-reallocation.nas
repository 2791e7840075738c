case 24.008 4.3.1 A new TMSI is confirmed, outlasts a failure, and gives way to the IMSI

vary rat in utran geran
use cs-idle rat=$rat
use cs-call
send TMSI-REALLOCATION-COMMAND lai=LAI-1 mobile-identity=TMSI-2
expect TMSI-REALLOCATION-COMPLETE
release failure
check usim.tmsi=TMSI-2
use cs-call mobile-identity=TMSI-2
send TMSI-REALLOCATION-COMMAND lai=LAI-1 mobile-identity=IMSI-1
expect TMSI-REALLOCATION-COMPLETE
check tmsi=none
