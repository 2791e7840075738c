case 24.008 4.3.1.2 b Outside ATTEMPTING TO UPDATE, a reallocation leaves the update status

variant limited-service
variant updating
use cs-cells
if limited-service
    usim forbidden-plmns=002-01
    cell F utran plmn=002-01 serving
    power on
    check mm=MM-IDLE.LIMITED-SERVICE
    user open emergency-call
    expect CM-SERVICE-REQUEST
else
    cells A=serving
    power on
    expect LOCATION-UPDATING-REQUEST
end
use cs-secure
send TMSI-REALLOCATION-COMMAND mobile-identity=TMSI-2
expect TMSI-REALLOCATION-COMPLETE
check tmsi=TMSI-2 cs-update-status=not-updated
