case 23.122 4.4.3 A device uses only the half of E-UTRAN that it has

variant nb-iot   rats=nb-iot   strong=eutran weak=nb-iot cell=Y
variant wideband rats=wideband strong=nb-iot weak=eutran cell=Y
variant both     rats=eutran   strong=nb-iot weak=eutran cell=X
ue rats=$rats
cell X $strong tac=1 serving
cell Y $weak tac=2 suitable
power on
expect ATTACH-REQUEST on $cell
if nb-iot|wideband
    cells Y=off
    check cell=none
end
