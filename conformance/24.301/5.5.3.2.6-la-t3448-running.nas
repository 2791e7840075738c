case 24.301 5.5.3.2.6 While T3448 runs an update has no signalling active flag

variant running t3448=10min flag=0
variant stopped t3448=absent flag=1
ue control-plane-ciot=yes active-time=1min
use registered eps-network-feature-support=0x80 t3448=$t3448 t3324=0s
cells A=off B=serving
user connect ims
expect TRACKING-AREA-UPDATE-REQUEST on B additional-update-type.signalling-active=$flag
