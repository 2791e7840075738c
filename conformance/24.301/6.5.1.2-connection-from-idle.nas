case 24.301 6.5.1.2 An idle UE makes a service request, then asks for another connection

# A UE that has 2G or 3G must say that it supports the network's bearer control there.
variant lte rats=eutran options=dns-ipv6,p-cscf-ipv6
variant with-3g rats=eutran,utran options=dns-ipv6,p-cscf-ipv6,bearer-control-mode
vary mode in ps cs-ps
ue mode=$mode
ue rats=$rats
use registered on A
user connect ims pdn-type=ipv6 p-cscf=yes
expect EMM:SERVICE-REQUEST establishment=mo-data ksi-and-sequence-number.ksi=1
check T3482=stopped
bearers
expect PDN-CONNECTIVITY-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    request-type=initial-request pdn-type=ipv6 apn=ims pco=$options
check T3482=8s
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=6 pti=0 header=ciphered others=absent
check T3482=stopped apns=internet,ims
