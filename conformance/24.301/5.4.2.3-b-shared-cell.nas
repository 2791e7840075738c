case 24.301 5.4.2.3 After a handover to a shared cell, K_ASME is for the PLMN in the GUTI

# The security mode command verifies only if both sides took the same PLMN.
vary shared in yes no
cell G shared=$shared
use registered-and-connected tai-list=TAI-1,TAI-7 equivalent-plmns=001-02
cells G=suitable
handover G
use secure

# A connection that begins on that cell is for the PLMN selected there.
cells A=off G=serving
release
user data
expect SERVICE-REQUEST on G
use secure
