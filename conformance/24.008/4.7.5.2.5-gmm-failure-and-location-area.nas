case 24.008 4.7.5.2.5 A failed combined update keeps U1 only in the stored location area

variant same-area cell=B status=updated tmsi=TMSI-1
variant new-area cell=C status=not-updated tmsi=none
use gmm-cells nmo=1
use gmm-updating on $cell ms-identity=TMSI-1
release failure
check cs-update-status=$status tmsi=$tmsi
expect ROUTING-AREA-UPDATE-REQUEST after 15s update-type=combined-ra-la-updating
