# Idle updated, for a UE in mode `cs`. Fields go to the LOCATION UPDATING ACCEPT.
param cell=A ...
cells $cell=serving
power on
expect LOCATION-UPDATING-REQUEST on $cell
use cs-accept-update $...
release
