case refresh New lists and a new search period take effect
variant preferred
variant forbidden

cell H eutran tai=001-03:8
usim operator-plmns=001-02
use registered on G
cells H=suitable
if preferred
1   usim refresh operator-plmns=001-03,001-02 search-period=6min
    expect TRACKING-AREA-UPDATE-REQUEST on H after 6min
else
2   usim refresh forbidden-plmns=001-02
    expect TRACKING-AREA-UPDATE-REQUEST on H
end
