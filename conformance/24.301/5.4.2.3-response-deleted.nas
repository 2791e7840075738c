case 24.301 5.4.2.3 The stored RES goes with the answer to an update, and with a SERVICE REJECT

variant accept answer=TRACKING-AREA-UPDATE-ACCEPT
variant reject answer=TRACKING-AREA-UPDATE-REJECT
variant service answer=SERVICE-REJECT
use registered
if service
    user data
    expect SERVICE-REQUEST
else
    cells A=off B=serving
    expect TRACKING-AREA-UPDATE-REQUEST
end
1  use authentication
   check T3416=30s
2  if accept
       send $answer
   else
       send $answer cause=22 t3346=1min
   end
   check T3416=stopped
