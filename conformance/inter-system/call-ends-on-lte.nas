case inter-system LTE cannot carry a circuit connection, so arriving there ends the call

use on-3g mode=cs-ps
use cs-call
user allow-reestablishment yes
cells A=suitable
handover A
observe closed call
check mm=MM-IDLE.NO-CELL-AVAILABLE cs-connected=no
expect TRACKING-AREA-UPDATE-REQUEST
