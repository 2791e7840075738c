case 24.301 5.3.15 What the UE offers and prefers, and what it tells the radio layer

variant user-plane      cell=eutran up=yes cp=no  bits=0 preferred=user-plane
variant both            cell=eutran up=yes cp=yes bits=1 preferred=control-plane
variant narrowband      cell=nb-iot up=yes cp=no  bits=1 preferred=user-plane
variant narrowband-both cell=nb-iot up=yes cp=yes bits=1 preferred=control-plane
variant cell-lacks-it   cell=eutran up=no  cp=no  bits=0 preferred=none
ue user-plane-ciot=yes control-plane-ciot=$cp
cell A $cell serving user-plane-ciot=$up
power on
if cell-lacks-it
    observe no establishment user-plane
    expect ATTACH-REQUEST ue-network-capability.up-ciot=1 additional-update-type=absent
else
    observe establishment granted mo-signalling user-plane
    expect ATTACH-REQUEST ue-network-capability.up-ciot=1 ue-network-capability.s1-u-data=1
        ue-network-capability.cp-ciot=$bits ue-network-capability.hc-cp-ciot=0
        additional-update-type.preferred-ciot=$preferred
end
