case inter-system A fallback that finds no 2G or 3G cell refuses the call (TS 24.008 4.5.1.2 f)

use on-lte mode=cs-ps t3412=1h
release
user call
expect EXTENDED-SERVICE-REQUEST
send EMM:SERVICE-REJECT cause=39 t3442=1min
observe refused open call
release
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST
use accept-rau
silence cs
