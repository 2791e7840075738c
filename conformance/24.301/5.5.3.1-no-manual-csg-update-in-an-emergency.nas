case 24.301 5.5.3.1 With emergency bearers, a CSG that the user chose is no reason for an update

cell A csg=9 serving
ue auto-attach=no
power on
user select-csg 9 plmn=001-01
user connect emergency=yes
expect ATTACH-REQUEST eps-attach-type=eps-emergency-attach
use accept-attach
silence 5min
check eps-status=emergency-only csgs=none
