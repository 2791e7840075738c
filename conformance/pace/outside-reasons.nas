case 24.301 5.5.3.2.2 Requests that each have a reason of their own never wait for a pause

use registered on A t3412=2s
repeat 12
    expect TRACKING-AREA-UPDATE-REQUEST after 2s
    send TRACKING-AREA-UPDATE-ACCEPT t3412=2s
    release
end
repeat 12
    user data
    expect SERVICE-REQUEST
    bearers
    release
end
repeat 12
    page
    expect SERVICE-REQUEST
    bearers
    release
end
repeat 6
    cells A=off B=serving
    expect TRACKING-AREA-UPDATE-REQUEST
    send TRACKING-AREA-UPDATE-ACCEPT
    release
    cells A=serving B=off
    expect TRACKING-AREA-UPDATE-REQUEST
    send TRACKING-AREA-UPDATE-ACCEPT
    release
end
