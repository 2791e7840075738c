case 24.008 4.7.5.1 A CSG chosen by hand gets an update in the stored area, and the accept lists it

cell A utran rai=RAI-1
cell H utran rai=RAI-1 csg=2 suitable
use gprs-registered on A
user select-csg 2 plmn=001-01
expect ROUTING-AREA-UPDATE-REQUEST on H
integrity ps
send ROUTING-AREA-UPDATE-ACCEPT
check csgs=001-01:2
