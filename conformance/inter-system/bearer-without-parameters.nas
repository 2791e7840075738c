case inter-system A bearer that lacks what a PDP context needs is dropped (TS 24.301 6.1.4)

variant utran cell=U kept=5,6
variant geran cell=G kept=5
use on-lte
user connect enough-for-3g
expect PDN-CONNECTIVITY-REQUEST
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST transaction-identifier=1
    negotiated-qos=0x23921f7396404074fbffff
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
user connect lte-only
expect PDN-CONNECTIVITY-REQUEST
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
release
cells A=off $cell=serving
expect ROUTING-AREA-UPDATE-REQUEST pdp-context-status=$kept
check bearers=$kept
