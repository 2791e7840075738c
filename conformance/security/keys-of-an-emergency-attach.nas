case 24.301 annex C The GUTI and the keys of an emergency attach end with it, and are never stored

ue storage=yes
use attaching on A
send ATTACH-REJECT cause=12
release
user connect emergency=yes
expect ATTACH-REQUEST
use accept-attach
power off
expect DETACH-REQUEST header=ciphered eps-mobile-identity=GUTI-1
check usim.guti=none guti=none
power on
expect ATTACH-REQUEST header=plain ksi=none eps-mobile-identity=IMSI-1
