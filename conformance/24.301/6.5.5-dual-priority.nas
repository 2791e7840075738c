case 24.301 6.5.5 A dual priority UE overrides a T3396 that its low priority brought

variant accepted
variant rejected
vary mode in ps cs-ps
ue mode=$mode
usim low-priority=yes dual-priority=yes
use registered-and-connected on A
user connect iot
expect PDN-CONNECTIVITY-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    request-type=initial-request pdn-type=ipv4v6 apn=iot pco=present device-properties.low-priority=1
send PDN-CONNECTIVITY-REJECT cause=26 back-off-timer-value=1h
user connect iot
observe refused connect back-off t3396
user connect iot normal-priority=yes
expect PDN-CONNECTIVITY-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    request-type=initial-request pdn-type=ipv4v6 apn=iot pco=present device-properties.low-priority=0
if accepted
    send ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=6
    expect ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=6 pti=0 header=ciphered others=absent
    check apns=internet,iot
else
    send PDN-CONNECTIVITY-REJECT cause=26 back-off-timer-value=1h
    user connect iot normal-priority=yes
    observe refused connect back-off t3396
end
