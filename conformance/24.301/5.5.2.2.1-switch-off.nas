case 24.301 5.5.2.2.1 The detach of a switch-off has the type of the registration

variant ps mode=ps type=eps-detach
variant cs-ps mode=cs-ps type=combined-eps-imsi-detach
ue mode=$mode
use registered
power off
expect DETACH-REQUEST detach-type=$type detach-type.switch-off=1 eps-mobile-identity=GUTI-1 ksi=1
    header=integrity establishment=mo-signalling
check emm=NULL
