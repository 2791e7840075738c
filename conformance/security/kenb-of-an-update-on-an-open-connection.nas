case 33.401 7.2.7 On an open connection, KeNB follows an update only if it has the active flag

variant with-data active=1 kenb=3
variant without-data active=0 kenb=2
use registered
1  cells A=off B=serving
   expect TRACKING-AREA-UPDATE-REQUEST count=2
   user power-saving active-time=10s
   if with-data
       user data
   end
2  send TRACKING-AREA-UPDATE-ACCEPT
   expect TRACKING-AREA-UPDATE-REQUEST establishment=none count=3 eps-update-type.active-flag=$active
   check kenb-count=$kenb
