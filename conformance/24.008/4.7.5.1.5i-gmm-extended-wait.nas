case 24.008 4.7.5.1.5 i An extended wait time sets GU2, and binds only a request of low priority

variant low low=yes wait=10min
variant normal low=no wait=15s
use gmm-cells
usim low-priority=$low
use gprs-registered on A periodic-ra-update-timer=6min
expect ROUTING-AREA-UPDATE-REQUEST after 6min
release extended-wait=10min
check gmm=REGISTERED.ATTEMPTING-TO-UPDATE gprs-update-status=not-updated
expect ROUTING-AREA-UPDATE-REQUEST after $wait update-type=ra-updating
