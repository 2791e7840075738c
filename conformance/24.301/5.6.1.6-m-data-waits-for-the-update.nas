case 24.301 5.6.1.6 Data refused under T3346 in a new area may go once the update is done

use registered
user data
expect SERVICE-REQUEST
1  send SERVICE-REJECT cause=22 t3346=4min
   observe refused data-pending rejected cause 22
   observe data-back-off 4min
   release
   cells A=off B=serving
2  expect TRACKING-AREA-UPDATE-REQUEST after 4min
   observe no data-back-off-ended
   send TRACKING-AREA-UPDATE-ACCEPT
   release
   observe data-back-off-ended
3  user data
   expect SERVICE-REQUEST
