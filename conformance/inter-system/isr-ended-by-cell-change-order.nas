case inter-system After a cell change order to 2G the update uses the GUTI (TS 24.008 4.7.5.1)

variant order type=mapped
variant handover type=native

use isr-active
cells U=off A=serving
use service-request
cells A=suitable G=serving
if order
    handover G
else
    handover G map-keys
end
expect ROUTING-AREA-UPDATE-REQUEST on G p-tmsi-type=$type
