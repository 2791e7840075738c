case 24.301 5.5.1.3.4.3 After #2 in an accept the UE asks for no circuit services in 2G or 3G

vary rat in utran geran
vary nmo in 1 2
use known-everywhere mode=cs-ps rat=$rat nmo=$nmo
use registered eps-attach-result=eps-only cause=2
    containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST transaction-identifier=0
    negotiated-qos=0x23921f7396404074fbffff negotiated-llc-sapi=3 radio-priority=4
cells A=off U=serving
expect ROUTING-AREA-UPDATE-REQUEST update-type.value=ra-updating tmsi-status=absent
    tmsi-based-nri-container=absent old-location-area-identification=absent
use gprs-secure
send ROUTING-AREA-UPDATE-ACCEPT allocated-p-tmsi=P-TMSI-2
expect ROUTING-AREA-UPDATE-COMPLETE
release
page cs IMSI-1
silence 10min
