case 24.301 6.5.1.2 A connection of normal priority is made under a T3346 of low priority (5.6.1.6)

variant reject
variant extended-wait
vary mode in ps cs-ps
ue mode=$mode
usim low-priority=yes dual-priority=yes
use registered eps-network-feature-support=0x20
user connect iot
expect EXTENDED-SERVICE-REQUEST header=integrity establishment=delay-tolerant others=absent
    service-type=packet-services-via-s1 nas-key-set-identifier=1 m-tmsi=present
    device-properties.low-priority=1 eps-bearer-context-status=present|absent
if reject
    send SERVICE-REJECT cause=22 t3346=10min
    release
else
    release extended-wait=10min
end
check T3346=10min
user connect iot
observe refused connect back-off t3346
user connect iot normal-priority=yes
expect EXTENDED-SERVICE-REQUEST header=integrity establishment=mo-data others=absent
    service-type=packet-services-via-s1 nas-key-set-identifier=1 m-tmsi=present
    device-properties.low-priority=0 eps-bearer-context-status=present|absent
bearers
expect PDN-CONNECTIVITY-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    request-type=initial-request pdn-type=ipv4v6 apn=iot pco=present device-properties.low-priority=0
send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=6
expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=6 pti=0 header=ciphered others=absent
