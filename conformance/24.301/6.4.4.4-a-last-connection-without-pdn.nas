case 24.301 6.4.4.4 a A UE that may have no PDN connection stays attached without its last

ue attach-without-pdn=yes
use attaching on A containing ESM-DUMMY-MESSAGE
use accept-attach eps-network-feature-support.er-without-pdn=1
user connect iot
expect PDN-CONNECTIVITY-REQUEST apn=iot
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
send DEACTIVATE-EPS-BEARER-CONTEXT-REQUEST
expect DEACTIVATE-EPS-BEARER-CONTEXT-ACCEPT
silence
check emm=REGISTERED bearers=none
