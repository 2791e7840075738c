case 23.122 4.4.3.1.1 An entry of the card's lists is for NB-IoT, for wideband E-UTRAN or for both

# The first network has a wideband cell only. The second has both, and the wideband one is stronger.
variant other-half  list=002-01:nb-iot,003-01:nb-iot     cell=Z
variant wideband    list=002-01:nb-iot,003-01:wideband   cell=Y
variant same-half   list=002-01:wideband,003-01:nb-iot   cell=X
variant both-halves list=002-01:eutran,003-01:nb-iot     cell=X
usim operator-plmns=$list
cell X eutran plmn=002-01 level=-100
cell Y eutran plmn=003-01 tac=1 level=-80
cell Z nb-iot plmn=003-01 tac=2 level=-90
power on
expect ATTACH-REQUEST on $cell
