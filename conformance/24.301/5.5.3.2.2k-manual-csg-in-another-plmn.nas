case 23.122 4.4.3.1.3.3 The UE stays on a chosen CSG of another PLMN, even a forbidden one, while it can

variant coverage-lost
variant switched-off
variant plmn-selection
usim forbidden-plmns=001-02
use registered on A
cell H eutran plmn=001-02 tac=7 csg=2 suitable
user select-csg 2 plmn=001-02
expect TRACKING-AREA-UPDATE-REQUEST on H
send TRACKING-AREA-UPDATE-ACCEPT
release
silence 3h
check cell=H csgs=001-02:2 forbidden-plmns=none
if coverage-lost
    cells H=off
    expect TRACKING-AREA-UPDATE-REQUEST on A
else if plmn-selection
    user select-automatically        # item vi
    expect TRACKING-AREA-UPDATE-REQUEST on A
else
    use switch-off
    power on
    expect ATTACH-REQUEST on A
end
