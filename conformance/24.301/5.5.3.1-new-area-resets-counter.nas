case 24.301 5.5.3.1 In a new tracking area the UE has five attempts again

use registered
cells A=off B=serving
repeat 3
    expect TRACKING-AREA-UPDATE-REQUEST on B within 10s
    release
end
cells B=off C=serving
expect TRACKING-AREA-UPDATE-REQUEST on C
repeat 4
    release
    expect TRACKING-AREA-UPDATE-REQUEST after 10s
end
release
check T3402=12min
