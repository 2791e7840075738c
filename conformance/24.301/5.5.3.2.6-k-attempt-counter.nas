case 24.301 5.5.3.2.6 An extended wait time resets the attempt counter, and one for CP data leaves it alone

variant all wait=extended-wait left=4
variant data wait=extended-wait-cp-data left=1
cell A coverage=narrowband
cell B coverage=narrowband
use registered eps-network-feature-support=0x80
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
repeat 3
    release
    expect TRACKING-AREA-UPDATE-REQUEST after 10s
end
release $wait=5min
expect TRACKING-AREA-UPDATE-REQUEST within 5min
repeat $left
    release
    expect TRACKING-AREA-UPDATE-REQUEST after 10s
end
release
check T3402=running
