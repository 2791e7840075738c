case 24.301 5.5.1.2.6 The status names T3447 and T3440 only when they hold back the next try

variant update gap=yes
variant attach gap=no

ue service-gap-control=$gap
use registered t3447=1h
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
if update
    release
    check T3447=1h eps-reason=back-off:t3411 eps-next-try=10s
    expect TRACKING-AREA-UPDATE-REQUEST after 10s
else
    send TRACKING-AREA-UPDATE-REJECT cause=10
    check eps-reason=back-off:t3440 eps-next-try=10s
    expect ATTACH-REQUEST after 10s
end
