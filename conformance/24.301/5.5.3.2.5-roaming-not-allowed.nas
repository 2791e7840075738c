case 24.301 5.5.3.2.5 After #13 the UE stays registered, and updates in another PLMN

use registered on I
cells I=off L=serving J=suitable
expect TRACKING-AREA-UPDATE-REQUEST on L
send TRACKING-AREA-UPDATE-REJECT cause=13
release
expect TRACKING-AREA-UPDATE-REQUEST on J old-guti=GUTI-9
check forbidden-tas-for-roaming=TAI-11
