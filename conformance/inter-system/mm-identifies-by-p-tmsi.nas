case inter-system The TIN decides which P-TMSI MM gives when asked (TS 24.008 4.3.3.2)

use on-lte mode=cs-ps t3412=1h
release
user call
expect EXTENDED-SERVICE-REQUEST
use redirect on U
expect ROUTING-AREA-UPDATE-REQUEST p-tmsi-type=mapped old-rai=>mapped
expect CM-SERVICE-REQUEST
use cs-secure
send MM:IDENTITY-REQUEST identity-type=5
expect MM:IDENTITY-RESPONSE p-tmsi-type=mapped rai=@mapped
use accept-rau
send MM:IDENTITY-REQUEST identity-type=5
expect MM:IDENTITY-RESPONSE p-tmsi-type=native mobile-identity=P-TMSI-1 rai=RAI-1
