case 34.123-1 11.1.3.4 Network reject with Back-off Timer

# The UE's operation mode is left open.
vary mode in ps cs-ps

ue mode=$mode
usim low-priority=yes
cell A utran rai=RAI-1
use gprs-registered on A
check gmm=REGISTERED.NORMAL-SERVICE p-tmsi=P-TMSI-1

1   user connect internet
# Departure: the text goes from the RRC connection straight to step 2. From PMM-IDLE a service
# request for signalling comes first, and integrity protection ends it (TS 24.008 4.7.13).
1A  expect GMM:SERVICE-REQUEST on A establishment=delay-tolerant
        service-type=signalling device-properties=low-priority
    integrity ps
2   expect ACTIVATE-PDP-CONTEXT-REQUEST apn=internet device-properties=low-priority
3   send ACTIVATE-PDP-CONTEXT-REJECT cause=26 back-off-timer-value=10s
    check T3396=10s T3380=stopped

# Departure: the text has nothing that would make the UE ask, so its silence would prove nothing.
# The user asks at the start and at the end of the wait (TS 24.008 6.1.3.1.3.2).
4   user connect internet
    observe refused connect back-off t3396
    silence 9999ms from 3
    user connect internet
    observe refused connect back-off t3396
    silence 10s from 3
    check T3396=stopped

# Departure: the expiry of T3396 only allows a request, so the user makes it (6.1.3.1.3.2).
5   user connect internet
    expect ACTIVATE-PDP-CONTEXT-REQUEST apn=internet device-properties=low-priority
6   send ACTIVATE-PDP-CONTEXT-ACCEPT
    check bearers=5 T3380=stopped
    silence
