case 31.121 12.11 A rejected PDP context waits for SM_RetryWaitTime

use default-uicc ef-ust="23 00 08 04 23 00 00 00 00 00 00 80"
    ef-nasconfig="800100 810100 820100 830100 840100 850100 860100 870100 880100 890100 8a017e 8b0100"
cell A utran rai=246-081:1:5 att=no serving
a:  power on
    observe usim read ef-nasconfig
    use register-for-gprs on A
b:  user connect internet
    use gprs-signalling
    expect ACTIVATE-PDP-CONTEXT-REQUEST
    send ACTIVATE-PDP-CONTEXT-REJECT cause=8
c:  silence 59s
    user connect internet
    observe refused connect back-off
    silence 1s
    user connect internet
    expect ACTIVATE-PDP-CONTEXT-REQUEST
    send ACTIVATE-PDP-CONTEXT-ACCEPT
    check bearers=5
d:  use power-down
