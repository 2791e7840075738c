case 24.301 6.4.1.4 The user's request fails with the default bearer that the UE cannot accept

cells A=serving
ue auto-attach=no attach-without-pdn=yes
power on
user connect emergency=yes
expect ATTACH-REQUEST containing PDN-CONNECTIVITY-REQUEST request-type=emergency
use secure
send ATTACH-ACCEPT eps-network-feature-support.er-without-pdn=1
    containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=3
observe refused connect invalid
expect ATTACH-COMPLETE containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REJECT cause=43
