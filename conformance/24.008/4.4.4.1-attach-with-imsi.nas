case 24.008 4.4.4.1 With AttachWithIMSI a new PLMN is given the IMSI

usim attach-with-imsi=yes
use cs-updating on V
last LOCATION-UPDATING-REQUEST mobile-identity=IMSI-1
