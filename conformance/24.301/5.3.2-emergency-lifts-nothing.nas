case 24.301 5.3.2 An accept that leaves only the emergency connection lifts nothing that is forbidden

usim forbidden-plmns=001-02
use registered-and-connected
user connect emergency=yes
expect PDN-CONNECTIVITY-REQUEST
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST apn=sos
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
release
cells A=off G=serving
expect TRACKING-AREA-UPDATE-REQUEST on G establishment=emergency-call
send TRACKING-AREA-UPDATE-ACCEPT eps-bearer-context-status=6
check bearers=6 eps-status=emergency-only forbidden-plmns=001-02
