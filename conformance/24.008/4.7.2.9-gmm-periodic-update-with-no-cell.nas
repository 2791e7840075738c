case 24.008 4.7.2.9 A periodic update that finds no cell ends power saving mode, so that the MS searches

cell A utran rai=RAI-1
ue active-time=10s
1 use gprs-registered on A t3324=10s periodic-ra-update-timer=6min
wait 10s
check power-saving=yes
cells A=off
observe search after 6min from 1
check power-saving=no
cells A=serving
expect ROUTING-AREA-UPDATE-REQUEST within 1min update-type=periodic-updating
