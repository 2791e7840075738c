case 24.301 5.5.3.2.6 A UE that is still updated waits for T3411, unless it has a new reason to update

variant power-saving
variant same-setting
variant unlisted-area
variant listed-area
variant paged
use registered t3412=6min tai-list=TAI-1,TAI-2
expect TRACKING-AREA-UPDATE-REQUEST after 6min
release
check emm=REGISTERED.NORMAL-SERVICE T3411=10s
if power-saving
    user power-saving active-time=10s
    expect TRACKING-AREA-UPDATE-REQUEST t3324=10s
else if same-setting
    user power-saving
    expect TRACKING-AREA-UPDATE-REQUEST after 10s
else if unlisted-area
    cells A=off C=serving
    expect TRACKING-AREA-UPDATE-REQUEST on C
else if listed-area
    cells A=off B=serving
    expect TRACKING-AREA-UPDATE-REQUEST on B after 10s
else
    page
    expect SERVICE-REQUEST
end
