case inter-system After a handover from LTE, MM gives the signature mapped from the GUTI (TS 24.008 4.3.3.2)

use on-lte mode=cs-ps t3412=1h
user call
expect EXTENDED-SERVICE-REQUEST
cells U=suitable
handover U map-keys
expect ROUTING-AREA-UPDATE-REQUEST p-tmsi=>id old-rai=>rai old-p-tmsi-signature=000000
expect CM-SERVICE-REQUEST
use cs-secure
send MM:IDENTITY-REQUEST identity-type=5
expect MM:IDENTITY-RESPONSE mobile-identity=@id p-tmsi-type=mapped rai=@rai
    p-tmsi-signature=000000 others=absent
