case 24.008 8.8 A reallocation that names neither a TMSI nor our IMSI gets status #95

vary identity in IMSI-2 imei:353490069873310
use cs-idle
use cs-call
send TMSI-REALLOCATION-COMMAND lai=LAI-3 mobile-identity=$identity
expect MM-STATUS cause=95
check lai=LAI-1 tmsi=TMSI-1
