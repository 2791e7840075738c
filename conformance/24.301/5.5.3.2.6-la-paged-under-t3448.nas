case 24.301 5.5.3.2.6 An update that answers paging has the signalling active flag in spite of T3448

ue control-plane-ciot=yes
use registered eps-network-feature-support=0x80 t3448=10min
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST additional-update-type.signalling-active=0
release
page
expect TRACKING-AREA-UPDATE-REQUEST additional-update-type.signalling-active=1
