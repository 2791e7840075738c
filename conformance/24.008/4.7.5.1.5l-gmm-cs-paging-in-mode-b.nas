case 24.008 4.7.5.1.5 l In operation mode B, CS paging is answered after the update

use gmm-cells rat=geran
ue mode=cs-ps
use gmm-updating
page cs
silence 5s
send ROUTING-AREA-UPDATE-ACCEPT
expect PAGING-RESPONSE
