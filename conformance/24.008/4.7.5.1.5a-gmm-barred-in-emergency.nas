case 24.008 4.7.5.1.5 a With an emergency context, it is access class 10 that bars the update

variant ordinary-classes classes=0..9
variant class-10 classes=0..10
use gmm-cells
use gmm-emergency-attached
release
cell E barred-ps=$classes
cells D=off E=serving
if class-10
    silence
    cell E barred-ps=0..9
end
expect ROUTING-AREA-UPDATE-REQUEST on E
