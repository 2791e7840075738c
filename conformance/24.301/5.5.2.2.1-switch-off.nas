case 24.301 5.5.2.2.1 The detach of a switch-off has the type of the registration

variant idle header=integrity establishment=mo-signalling
variant connected header=ciphered establishment=none
vary mode in ps cs-ps
ue mode=$mode
use registered-and-connected
if idle
    release
end
power off
use detach-request mode=$mode switch-off=1 header=$header count=2 establishment=$establishment
check emm=NULL
silence
power on
use attach-request mode=$mode id=GUTI-1 ksi=1 tai=TAI-1 lai=LAI-1 tmsi=TMSI-1 count=3
