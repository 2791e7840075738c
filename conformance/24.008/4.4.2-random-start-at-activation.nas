case 24.008 4.4.2 An MS that is activated with no IMSI attach starts T3212 at a random value

usim tmsi=TMSI-1 lai=LAI-1 cs-update-status=updated
use cs-cells att=no t3212=1h
cells A=serving
power on
check mm=MM-IDLE.NORMAL-SERVICE
expect LOCATION-UPDATING-REQUEST within 3599s location-updating-type=periodic
