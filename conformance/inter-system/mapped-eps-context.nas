case inter-system The GPRS keys become an EPS security context (TS 24.301 4.4.2, 5.4.3.3)

use on-3g
release
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST
use security-mode ksi=mapped-1
send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-1
expect TRACKING-AREA-UPDATE-COMPLETE header=ciphered
release
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST header=integrity ksi=mapped-1 old-guti=GUTI-1
    old-guti-type=native nonce-ue=absent
send TRACKING-AREA-UPDATE-ACCEPT
release
# A mapped context does not outlast the registration (4.4.2.1).
use switch-off
power on
expect EMM:ATTACH-REQUEST header=plain ksi=none
