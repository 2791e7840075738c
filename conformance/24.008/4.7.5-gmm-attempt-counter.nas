case 24.008 4.7.5 What resets the routing area updating attempt counter, after four failures

variant new-area-while-waiting cell=C timer=T3311
variant new-area-while-updating cell=C timer=T3302
variant new-plmn-while-updating cell=D timer=T3311
variant t3302 timer=T3311
use gmm-cells
use gmm-updating
repeat 3
    release failure
    expect ROUTING-AREA-UPDATE-REQUEST after 15s
end
release failure
if new-area-while-updating|new-plmn-while-updating|t3302
    expect ROUTING-AREA-UPDATE-REQUEST after 15s
end
if t3302
    release failure
    expect ROUTING-AREA-UPDATE-REQUEST after 12min
else if new-area-while-waiting
    cells B=off $cell=serving
    expect ROUTING-AREA-UPDATE-REQUEST on $cell
else
    cells B=suitable $cell=serving
    handover $cell
    expect ROUTING-AREA-UPDATE-REQUEST on $cell
end
release failure
check $timer=running
