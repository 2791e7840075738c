case 24.301 5.3.5 An update that fell due with no cell is made when service returns

variant ps mode=ps type=periodic-updating
variant cs-ps mode=cs-ps type=combined-ta-la-updating-with-imsi-attach
ue mode=$mode
use registered t3412=6min
cells A=off
silence 10min
check emm=REGISTERED.NO-CELL-AVAILABLE
cells A=serving
expect TRACKING-AREA-UPDATE-REQUEST within 10min eps-update-type=$type
