case 24.301 5.5.1.2.5 After #25 the UE leaves the CSG cell for another

usim allowed-csgs=001-01:2
cell A csg=2
use attaching
cells B=suitable
use secure
send ATTACH-REJECT cause=25
release
expect ATTACH-REQUEST on B
check csgs=none
