case 24.301 9.9.3.34 The UE network capability has no spare bit set, and claims only what is built

vary mode in ps cs-ps
variant lte rats=eutran capability=0xf070
variant all rats=eutran,utran,geran capability=0xf070c040
needs snow3g zuc
ue mode=$mode rats=$rats
cells A=serving
power on
# EEA0 to EEA3, and EIA1 to EIA3. With 3G also UEA0, UEA1 and UIA1.
use attach-request mode=$mode rats=$rats ue-network-capability=$capability
use accept-attach
