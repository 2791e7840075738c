case 36.523-1 9.2.3.1.9a Normal tracking area update / NAS signalling connection recovery

cell A eutran plmn=001-01 tac=1 serving
cell M eutran plmn=001-01 tac=1 non-suitable
use registered-and-connected on A

# Departure: losing the cell is the one connection failure. A second would abort the update
# (TS 24.301 5.5.3.2.6 b).
1-3  cells A=off M=serving
4    expect TRACKING-AREA-UPDATE-REQUEST on M within 10s
         eps-update-type=ta-updating old-guti=GUTI-1 last-visited-tai=TAI-1
5    send TRACKING-AREA-UPDATE-ACCEPT guti=absent

# End state E2_T3440.
check emm=EMM-REGISTERED.NORMAL-SERVICE connected=yes T3440=10s
