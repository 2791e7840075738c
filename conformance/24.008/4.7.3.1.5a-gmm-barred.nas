case 24.008 4.7.3.1.5 a A barred MS attaches when access is granted, or in another cell

variant granted
variant new-cell
use gmm-cells
cell A barred=0..9
cells A=serving
power on
silence 1h
check gmm=DEREGISTERED.ATTACH-NEEDED
if granted
    cell A barred=none
else
    cells A=suitable A2=serving
end
expect ATTACH-REQUEST
