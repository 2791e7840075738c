case 24.301 5.5.3.3.2 A UE that wants SMS only says so in each combined update, and not in a periodic one

ue mode=cs-ps sms-only=yes
use registered additional-update-result=sms-only

1  cells A=off B=serving
   use update-request on B mode=cs-ps additional-update-type=sms-only
   use s1-accept-update s1=wb guti=GUTI-2 additional-update-result=sms-only t3412=6min
   check cs-status=sms-only-home
2  use update-request on B mode=cs-ps type=periodic-updating id=GUTI-2 tai=TAI-2 after 6min
