case 24.301 5.5.3.2.4 The UE is attached for emergency services only if that connection, and no other, is left

variant both status=5,6 bearers=5,6
variant neither status=0x0000 bearers=none
ue attach-without-pdn=yes
use registered-and-connected eps-network-feature-support=0x44
user connect internet
expect PDN-CONNECTIVITY-REQUEST
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
user connect emergency=yes
expect PDN-CONNECTIVITY-REQUEST
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST apn=sos
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT
release
cells A=off B=serving
expect TRACKING-AREA-UPDATE-REQUEST
send TRACKING-AREA-UPDATE-ACCEPT eps-bearer-context-status=$status eps-network-feature-support=0x44
check bearers=$bearers eps-status=home
