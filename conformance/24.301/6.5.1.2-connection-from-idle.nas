case 24.301 6.5.1.2 An idle UE makes a service request, then asks for another connection

use registered on A
user connect ims pdn-type=ipv6 p-cscf=yes
expect EMM:SERVICE-REQUEST
check T3482=stopped
bearers
expect PDN-CONNECTIVITY-REQUEST ebi=0 pti!=0 request-type=initial-request pdn-type=ipv6 apn=ims
    pco=dns-ipv6,p-cscf-ipv6
check T3482=8s
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=6 pti=0
check T3482=stopped apns=internet,ims
