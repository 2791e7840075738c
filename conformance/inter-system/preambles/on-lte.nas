# Attached on A and connected, with a default bearer that can become a PDP context. A combined
# attach gives LAI-1 and TMSI-1. Fields go to the ATTACH ACCEPT.
param mode=ps nmo=2 ...
use three-systems mode=$mode nmo=$nmo
use registered-and-connected on A $...
    containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST transaction-identifier=0
    negotiated-qos=0x23921f7396404074fbffff negotiated-llc-sapi=3 radio-priority=4
