case 24.008 4.1.1.6A An unprotected #11 or #14 at home forbids only the location area

vary cause in 11 14
use gmm-cells
use gprs-attaching on A
send ATTACH-REJECT cause=$cause
release
check forbidden-plmns=none forbidden-plmns-for-gprs=none forbidden-las-for-roaming=LAI-1
cells C=suitable
expect ATTACH-REQUEST on C
