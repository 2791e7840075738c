# Attached and idle on the LTE cell L, with a bearer that can become a PDP context.
cell L eutran tai=TAI-1
use attaching on L
use secure
send EMM:ATTACH-ACCEPT t3412=1h containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST
    transaction-identifier=0x00 negotiated-qos=0x0b921f7396fefe742bffff00
    negotiated-llc-sapi=3 radio-priority=0x4
expect EMM:ATTACH-COMPLETE
release
