case 24.301 6.5.1.4.2 A low-priority UE asks for no connection during T3396 or an extended wait

variant t3396 timer=t3396
variant extended-wait timer=t3346
vary mode in ps cs-ps
ue mode=$mode
usim low-priority=yes
use registered eps-network-feature-support=0x20
user connect iot
expect EXTENDED-SERVICE-REQUEST header=integrity establishment=delay-tolerant others=absent
    service-type=packet-services-via-s1 nas-key-set-identifier=1 m-tmsi=present
    device-properties.low-priority=1 eps-bearer-context-status=present|absent
if t3396
    bearers
    expect PDN-CONNECTIVITY-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
        request-type=initial-request pdn-type=ipv4v6 apn=iot pco=present device-properties.low-priority=1
    send PDN-CONNECTIVITY-REJECT cause=26 back-off-timer-value=5min
    observe refused connect session-rejected 26
    release
else
    release extended-wait=5min
    observe refused connect back-off t3346
end
silence 299s
user connect iot
observe refused connect back-off $timer
silence 1s
user connect iot
expect EXTENDED-SERVICE-REQUEST header=integrity establishment=delay-tolerant others=absent
    service-type=packet-services-via-s1 nas-key-set-identifier=1 m-tmsi=present
    device-properties.low-priority=1 eps-bearer-context-status=present|absent
bearers
expect PDN-CONNECTIVITY-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    request-type=initial-request pdn-type=ipv4v6 apn=iot pco=present device-properties.low-priority=1
