case 31.121 12.7 A request of normal priority passes the back-off for low priority

use default-uicc ef-ust="23 00 08 04 23 00 00 00 00 00 00 80"
    ef-nasconfig="800101 810100 820100 830100 840101 850100 860101 870101"
cell A utran rai=246-081:1:5 att=no serving
a:  power on
    observe usim read ef-nasconfig
    use register-for-gprs on A
b:  user connect internet
    use gprs-signalling
    expect ACTIVATE-PDP-CONTEXT-REQUEST device-properties=low-priority
    send ACTIVATE-PDP-CONTEXT-REJECT cause=26 back-off-timer-value=1min
c:  wait 10s
    check T3396=50s
    user connect internet normal-priority=yes
    expect ACTIVATE-PDP-CONTEXT-REQUEST device-properties.low-priority=0
    send ACTIVATE-PDP-CONTEXT-ACCEPT
    check bearers=5
d:  use power-down
