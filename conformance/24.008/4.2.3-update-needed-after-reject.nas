case 24.008 4.2.3 Where an update is allowed but barred, the state is LOCATION UPDATE NEEDED

usim lai=LAI-2 cs-update-status=roaming-not-allowed
use cs-cells barred-cs=0..9
cells A=serving
power on
check mm=MM-IDLE.LOCATION-UPDATE-NEEDED
cell A barred-cs=none
expect LOCATION-UPDATING-REQUEST
