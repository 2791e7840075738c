case 24.008 4.7.3.1.5 i An extended wait time binds only a request of low priority

variant low low=yes cause=delay-tolerant wait=10min
variant normal low=no cause=registration wait=15s
use gmm-cells
usim low-priority=$low
use gprs-attaching on A establishment=$cause
release extended-wait=10min
check gmm=DEREGISTERED.ATTEMPTING-TO-ATTACH
expect ATTACH-REQUEST after $wait
