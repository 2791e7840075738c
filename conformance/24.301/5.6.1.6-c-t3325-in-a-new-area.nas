case 24.301 5.6.1.6 T3325 runs on in another listed area of the PLMN

use registered tai-list=TAI-1,TAI-2
repeat 5
    user data
    expect SERVICE-REQUEST
    observe release after 5s
end
cells A=off B=serving
check T3325=60s
