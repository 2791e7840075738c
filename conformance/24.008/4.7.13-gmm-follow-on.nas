case 24.008 4.7.13 A request made during an update uses its connection

use gmm-cells
use gmm-updating
user connect internet
use gmm-accept-update
expect ACTIVATE-PDP-CONTEXT-REQUEST establishment=none
