case 24.301 5.6.1.5 F13: after a plain #9 the UE attaches by IMSI, unasked

use registered
user data
expect SERVICE-REQUEST
send raw 074e09 plain
release
expect ATTACH-REQUEST header=plain eps-mobile-identity=IMSI-1 ksi=none
