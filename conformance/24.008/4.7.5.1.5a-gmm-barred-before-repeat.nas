case 24.008 4.7.5.1.5 a Barring stops the repeats in A/Gb mode, but not on a connection in Iu mode

vary rat in geran utran
use gmm-cells rat=$rat
use gmm-updating
cell B barred-ps=0..9
if $rat=geran
    silence 1min
    check gmm=REGISTERED.UPDATE-NEEDED
    cell B barred-ps=none
    expect ROUTING-AREA-UPDATE-REQUEST
else
    expect ROUTING-AREA-UPDATE-REQUEST after 15s
end
