case inter-system In another area the update takes the paging response's place (TS 24.008 4.5.1.3.4)

use on-lte mode=cs-ps t3412=1h
send CS-SERVICE-NOTIFICATION paging-identity=tmsi
expect EXTENDED-SERVICE-REQUEST csfb-response=accepted
use redirect on U2
expect ROUTING-AREA-UPDATE-REQUEST
expect LOCATION-UPDATING-REQUEST additional-update-parameters.csmt=1 ms-network-feature-support=absent
use cs-accept-update
send raw 0305
observe opened call
use accept-rau
silence
