case inter-system A call falls back by packet handover

use on-lte mode=cs-ps t3412=1h
user call
expect EXTENDED-SERVICE-REQUEST
cells U=suitable
handover U
expect ROUTING-AREA-UPDATE-REQUEST establishment=none
expect CM-SERVICE-REQUEST additional-update-parameters.csmo=1
use cs-secure
observe opened call
check T3417ext=stopped bearers=5
