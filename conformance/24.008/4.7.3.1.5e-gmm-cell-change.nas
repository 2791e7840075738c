case 24.008 4.7.3.1.5 e In A/Gb mode the attach goes on after a cell update

use gmm-cells rat=geran
use gprs-attaching on A
cells A=suitable A2=serving
observe llc-frame
use gprs-accept-attach
