case inter-system A dedicated bearer becomes a secondary context, under its TI (TS 24.301 6.1.4)

use on-lte
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST transaction-identifier=1,flag
    negotiated-qos=0x23921f7396404074fbffff
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-ACCEPT
release
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST pdp-context-status=5,6
use accept-rau
check bearer-6.default=5
send DEACTIVATE-PDP-CONTEXT-REQUEST ti-value=1 ti-flag=0
expect DEACTIVATE-PDP-CONTEXT-ACCEPT ti-value=1 ti-flag=1
check bearers=5
