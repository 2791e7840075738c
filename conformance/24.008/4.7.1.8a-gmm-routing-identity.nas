case 24.008 4.7.1.8a The connection request names the P-TMSI, if there is one

use gmm-cells
cells A=serving
power on
observe establishment granted registration no-identity
expect ATTACH-REQUEST
use gprs-accept-attach
release
user data
observe establishment granted tmsi c0000001
expect SERVICE-REQUEST
