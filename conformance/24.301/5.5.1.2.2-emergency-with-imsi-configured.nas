case 24.301 5.5.1.2.2 AttachWithIMSI does not end an emergency attach in a new PLMN

usim attach-with-imsi=yes forbidden-plmns=001-02
use registered
cells A=off G=serving
wait 1min
user connect emergency=yes
expect ATTACH-REQUEST on G eps-attach-type=eps-emergency-attach eps-mobile-identity=IMSI-1
use accept-attach
check eps-status=emergency-only
