case 24.301 5.5.3.2.2 k A CSG chosen by hand gets an update in the listed area, and the accept lists it

variant accepted
variant rejected
variant absent
variant barred
use registered on A
cell H eutran tai=TAI-1 csg=2 suitable
if absent
    cells H=off
else if barred
    cell H barred=0..9
end
user select-csg 2 plmn=001-01
if accepted
    expect TRACKING-AREA-UPDATE-REQUEST on H
    send TRACKING-AREA-UPDATE-ACCEPT
    release
    silence
    check csgs=001-01:2 cell=A
else if rejected
    expect TRACKING-AREA-UPDATE-REQUEST on H
    send TRACKING-AREA-UPDATE-REJECT cause=25
    release
    expect TRACKING-AREA-UPDATE-REQUEST on A
    check csgs=none
else
    if barred
        silence 30s
    end
    check csgs=none cell=A emm=REGISTERED.NORMAL-SERVICE
    silence
end
