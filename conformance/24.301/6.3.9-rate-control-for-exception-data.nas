case 24.301 6.3.9 The UE offers both kinds of APN rate control, and gives the host the limits to keep

vary mode in ps cs-ps
usim exception-data-allowed=yes
use s1-ue mode=$mode s1=nb
ue pdn-type=non-ip rate-control=yes
cells A=serving
power on

# TS 24.008 10.5.6.3: containers 0015, 0016 and 0019. The limits are ten messages a minute, with
# exception reports allowed beyond that, and two of those a minute.
1  use s1-attach-request mode=$mode s1=nb
       containing PDN-CONNECTIVITY-REQUEST pdn-type=non-ip pco=absent epco=0x80001500001600001900
   use secure
   send ATTACH-ACCEPT eps-network-feature-support.cp-ciot=1 eps-network-feature-support.epco=1
       containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST epco=0x800016040900000a001903010002
   observe payload options 5 0x800016040900000a001903010002
   expect ATTACH-COMPLETE
   release
2  user send-data 5 hex=01 exceptional=yes
   expect CONTROL-PLANE-SERVICE-REQUEST establishment=mo-exception-data
       containing ESM-DATA-TRANSPORT ebi=5 user-data-container=0x01
3  send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=5 epco=0x800016040100000a
   observe payload options 5 0x800016040100000a
   expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT ebi=5
