case 24.008 4.7.4.0 While its emergency lasts, an idle MS stays attached on a suitable cell

use gmm-cells
use gmm-emergency-attached
release
cells D=off A=serving
expect ROUTING-AREA-UPDATE-REQUEST on A establishment=emergency-call
use gmm-accept-update
release
silence
check gmm=REGISTERED bearers=5
