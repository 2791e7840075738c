case inter-system A reject forbids its location area, though the UE is on LTE by the release (TS 24.008 4.4.1)

use three-systems mode=cs-ps
cells U2=serving
power on
expect GMM:ATTACH-REQUEST
expect LOCATION-UPDATING-REQUEST
use gprs-accept-attach
integrity cs
send LOCATION-UPDATING-REJECT cause=15
cells A=suitable
handover A
check forbidden-las-for-roaming=LAI-3 forbidden-tas-for-roaming=none
expect ATTACH-REQUEST on A
