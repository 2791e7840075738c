case inter-system An EPS attach after 3G names the mapped P-TMSI (TS 24.301 5.5.1.2.2)

use on-3g p-tmsi-signature=SIGNATURE-2
use switch-off
cells U=off A=serving
power on
expect EMM:ATTACH-REQUEST eps-mobile-identity=guti:001-01:1:0:c0010001 old-guti-type=mapped
    old-p-tmsi-signature=absent      # the detach has used it up (TS 24.008 4.7.1.3)
