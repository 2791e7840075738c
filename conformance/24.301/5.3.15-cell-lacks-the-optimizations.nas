case 24.301 5.3.15 The UE asks only for the optimizations that the cell offers, and tells the radio

vary offered in yes no
cell A control-plane-ciot=$offered attach-without-pdn=$offered
ue control-plane-ciot=yes attach-without-pdn=yes
cells A=serving
power on
if $offered=yes
    observe establishment granted control-plane without-pdn
    expect ATTACH-REQUEST additional-update-type.preferred-ciot=control-plane containing ESM-DUMMY-MESSAGE
else
    observe no establishment control-plane
    observe no establishment without-pdn
    expect ATTACH-REQUEST additional-update-type=absent containing PDN-CONNECTIVITY-REQUEST
end
