case 24.301 9.9.4.7 A reserved LLC SAPI counts as absent, so the bearer cannot go to 2G

variant assigned sapi=3 left=5
variant reserved sapi=4 left=none
cell X geran rai=RAI-1
use attaching on A
use accept-attach containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST transaction-identifier=0
    negotiated-qos=traffic-class:interactive radio-priority=2 negotiated-llc-sapi=$sapi
release
cells A=off X=serving
expect ROUTING-AREA-UPDATE-REQUEST on X
check bearers=$left
