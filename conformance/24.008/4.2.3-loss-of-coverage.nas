case 24.008 4.2.3 Coverage that returns in the same area brings NORMAL SERVICE with no update

use cs-idle
cells A=off
check mm=MM-IDLE.NO-CELL-AVAILABLE
user call
observe refused open call no-cell
cells A2=serving
silence 10min
check mm=MM-IDLE.NORMAL-SERVICE cell=A2
