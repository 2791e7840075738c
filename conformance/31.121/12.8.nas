case 31.121 12.8 A request of normal priority overrides extended access barring

use default-uicc ef-ust="23 00 08 04 23 00 00 00 00 00 00 80"
    ef-nasconfig="800100 810100 820100 830100 840101 850100 860101 870101"
cell A utran rai=246-081:1:5 att=no eab=7 eab-category=a serving
a:  power on
    observe usim read ef-nasconfig
    observe establishment refused eab
    silence
b:  user connect internet normal-priority=yes
    expect GMM:ATTACH-REQUEST
    use gprs-accept-attach
    expect ACTIVATE-PDP-CONTEXT-REQUEST
    send ACTIVATE-PDP-CONTEXT-ACCEPT
    check bearers=5
c:  use power-down
