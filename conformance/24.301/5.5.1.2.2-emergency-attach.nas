case 24.301 5.5.1.2.2 In limited service the UE attaches for emergency services by IMSI

usim forbidden-plmns=001-02
cells G=serving
power on
user connect emergency=yes
expect ATTACH-REQUEST eps-attach-type=eps-emergency-attach eps-mobile-identity=IMSI-1
    establishment=emergency-call containing PDN-CONNECTIVITY-REQUEST request-type=emergency
use accept-attach
check eps-status=emergency-only forbidden-plmns=001-02
user detach
expect DETACH-REQUEST
send DETACH-ACCEPT
check emm=DEREGISTERED.LIMITED-SERVICE
