case inter-system What each EMM cause does to GMM (TS 24.301 5.5.3.2.5)

variant 3 cause=3 status=roaming-not-allowed p-tmsi=none state=DEREGISTERED valid=no
variant 7 cause=7 status=roaming-not-allowed p-tmsi=none state=DEREGISTERED valid=no
variant 8 cause=8 status=roaming-not-allowed p-tmsi=none state=DEREGISTERED valid=no
variant 9 cause=9 status=not-updated p-tmsi=none state=DEREGISTERED valid=yes
variant 10 cause=10 status=updated p-tmsi=P-TMSI-1 state=DEREGISTERED valid=yes
variant 11 cause=11 status=roaming-not-allowed p-tmsi=none state=DEREGISTERED valid=yes
variant 12 cause=12 status=roaming-not-allowed p-tmsi=none state=DEREGISTERED valid=yes
variant 13 cause=13 status=roaming-not-allowed p-tmsi=P-TMSI-1 state=REGISTERED valid=yes
variant 14 cause=14 status=roaming-not-allowed p-tmsi=none state=DEREGISTERED valid=yes
variant 15 cause=15 status=roaming-not-allowed p-tmsi=P-TMSI-1 state=REGISTERED valid=yes
variant 40 cause=40 status=updated p-tmsi=P-TMSI-1 state=DEREGISTERED valid=yes
variant 42 cause=42 status=not-updated p-tmsi=none state=DEREGISTERED valid=yes
use on-3g
release
cells U=off A=serving
expect TRACKING-AREA-UPDATE-REQUEST
use secure
send TRACKING-AREA-UPDATE-REJECT cause=$cause
check gprs-update-status=$status p-tmsi=${p-tmsi} gmm=GMM-$state ps-usim-valid=$valid
if 9|10|40
    release
    expect EMM:ATTACH-REQUEST
end
