case 24.008 4.2.4.2.2 After an extended wait time that the MS ignores, a new cell does not end T3311

use gmm-cells
use gprs-attaching on A
release extended-wait=10min
cells A=suitable A2=serving
expect ATTACH-REQUEST on A2 after 15s
