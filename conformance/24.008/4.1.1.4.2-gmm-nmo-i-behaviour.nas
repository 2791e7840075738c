case 24.008 4.1.1.4.2 The "NMO I" bit counts only for a USIM that is configured for it

variant both cell=yes usim=yes
variant cell-only cell=yes usim=no
variant usim-only cell=no usim=yes
cell A utran rai=RAI-1 nmo=2 nmo-i=$cell
ue mode=cs-ps
usim nmo-i-behaviour=$usim
cells A=serving
power on
if both
    expect ATTACH-REQUEST attach-type=combined-attach
    silence 10s
else
    expect ATTACH-REQUEST attach-type=gprs-attach
    expect LOCATION-UPDATING-REQUEST
end
