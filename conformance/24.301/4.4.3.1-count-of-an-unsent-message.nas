case 24.301 4.4.3.1 A request that got no connection has not used its COUNT

use registered
1  refuse random-access-failed
   cells A=off B=serving
2  expect TRACKING-AREA-UPDATE-REQUEST after 10s count=2
