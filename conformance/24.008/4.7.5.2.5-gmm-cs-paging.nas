case 24.008 4.7.5.2.5 CS paging is answered after the combined update

use gmm-cells nmo=1
use gmm-updating ms-identity=TMSI-1
page cs
silence 5s
use gmm-accept-update
expect PAGING-RESPONSE mobile-identity=TMSI-1
