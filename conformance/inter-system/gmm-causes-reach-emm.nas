case inter-system What each GMM cause does to EMM (TS 24.008 4.7.5.1.4)

variant 3 cause=3 status=roaming-not-allowed guti=none state=DEREGISTERED
variant 7 cause=7 status=roaming-not-allowed guti=none state=DEREGISTERED
variant 8 cause=8 status=roaming-not-allowed guti=none state=DEREGISTERED
variant 9 cause=9 status=not-updated guti=none state=DEREGISTERED
variant 10 cause=10 status=updated guti=GUTI-1 state=DEREGISTERED
variant 11 cause=11 status=roaming-not-allowed guti=none state=DEREGISTERED
variant 12 cause=12 status=roaming-not-allowed guti=none state=DEREGISTERED
variant 13 cause=13 status=roaming-not-allowed guti=GUTI-1 state=REGISTERED
variant 14 cause=14 status=roaming-not-allowed guti=none state=DEREGISTERED
variant 15 cause=15 status=roaming-not-allowed guti=GUTI-1 state=REGISTERED
use on-lte
release
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST
integrity ps
send ROUTING-AREA-UPDATE-REJECT cause=$cause
check eps-update-status=$status guti=$guti emm=EMM-$state
if 9|10
    expect GMM:ATTACH-REQUEST
end
