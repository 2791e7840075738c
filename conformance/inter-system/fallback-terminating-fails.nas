case inter-system Paging whose fallback has failed is not answered later (TS 24.008 4.5.1.4 a)

use on-lte mode=cs-ps t3412=1h
release
page cs 00000001
expect EXTENDED-SERVICE-REQUEST
send EMM:SERVICE-REJECT cause=39 t3442=1min
release
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST
use accept-rau
silence
