case 24.301 5.3.11 After its active time the UE sleeps through paging, until T3412

ue active-time=1min periodic-update=4h
use attaching t3324=1min t3412-extended-value=4h
use accept-attach t3324=30s t3412-extended-value=2h
1 release
observe power-saving true after 30s
check emm=REGISTERED.NO-CELL-AVAILABLE
page
expect TRACKING-AREA-UPDATE-REQUEST after 2h from 1 eps-update-type=periodic-updating t3324=1min
check power-saving=no
