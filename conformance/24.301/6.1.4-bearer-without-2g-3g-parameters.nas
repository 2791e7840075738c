case 24.301 6.1.4 Only a bearer with a transaction identifier and a QoS becomes a PDP context

cell U utran rai=RAI-1
use attaching on A
use accept-attach containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST transaction-identifier=0 negotiated-qos=traffic-class:interactive
bearers
use dedicated-bearer
release
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST on U pdp-context-status=5
check bearers=5 bearer-5.address=10.0.0.5,::5
