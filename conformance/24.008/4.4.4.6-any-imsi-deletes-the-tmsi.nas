case 24.008 4.4.4.6 An accept that holds an IMSI, whichever, leaves no TMSI

vary imsi in IMSI-1 IMSI-2
use cs-updating
integrity cs
send LOCATION-UPDATING-ACCEPT mobile-identity=$imsi
check tmsi=none cs-update-status=updated
