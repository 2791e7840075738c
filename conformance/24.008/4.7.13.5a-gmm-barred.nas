case 24.008 4.7.13.5 a A barred request is refused

use gmm-cells
use gprs-registered on A
cell A barred-ps=0..9
user data
observe refused data-pending barred
cell A barred-ps=none
silence
