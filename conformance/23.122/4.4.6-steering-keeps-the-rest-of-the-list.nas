case 23.122 4.4.6 a Steering replaces only as many of the operator's entries as it brings
variant replaced list=001-03,001-02
variant kept list=001-05,001-03,001-02

cell H eutran tai=001-03:8
usim operator-plmns=$list
use registered on G
cells H=suitable
1  usim steer 001-04
if kept
    expect TRACKING-AREA-UPDATE-REQUEST on H
else
    silence 5min
end
