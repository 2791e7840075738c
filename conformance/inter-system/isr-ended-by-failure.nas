case inter-system A connection lost on LTE ends ISR on arrival in 3G (TS 24.008 4.7.5.1)

use isr-active
cells U=off A=serving
use service-request
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST p-tmsi-type=mapped
