case 24.008 4.7.2.2 A periodic update missed out of coverage is made on return

variant mode-1 nmo=1 type=combined-ra-la-updating-with-imsi-attach
variant mode-2 nmo=2 type=periodic-updating
use gmm-cells nmo=$nmo
use gprs-registered on A periodic-ra-update-timer=6min
cells A=off
silence 1h
check gmm=REGISTERED.NO-CELL-AVAILABLE
cells A=serving
expect ROUTING-AREA-UPDATE-REQUEST update-type=$type
