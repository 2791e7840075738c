case 24.301 5.5.3.2.6 After five unanswered updates the UE keeps its GUTI, and waits for T3402

use registered equivalent-plmns=001-02
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
repeat 4
    expect TRACKING-AREA-UPDATE-REQUEST after 25s
end
wait 15s
check equivalent-plmns=none
expect TRACKING-AREA-UPDATE-REQUEST after 12min old-guti=GUTI-1
expect TRACKING-AREA-UPDATE-REQUEST after 25s
