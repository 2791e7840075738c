case 24.008 6.1.3.1.1 The MS activates two PDP contexts, and keeps what the network gives

variant utran rat=utran sapi=not-assigned
variant geran rat=geran sapi=sapi-3

cell A $rat rai=RAI-1
use gprs-registered on A
user connect iot login=pap:me:pw
use gprs-signalling establishment=originating-subscribed-traffic-call
expect ACTIVATE-PDP-CONTEXT-REQUEST ti-value=0 ti-flag=0 requested-nsapi=5 requested-qos=subscribed
    requested-pdp-address=ipv4v6 apn=iot request-type=initial-request device-properties=absent
    requested-llc-sapi=$sapi
check T3380=30s
send ACTIVATE-PDP-CONTEXT-ACCEPT pdp-address=10.1.2.3,2001:db8::7 pco=dns-ipv4:8.8.8.8,ipv4-mtu:1400
observe bearer-activated 5
check T3380=stopped bearer-5.address=10.1.2.3,::7 bearer-5.dns=8.8.8.8 bearer-5.mtu=1400
user connect pdn-type=ipv4
expect ACTIVATE-PDP-CONTEXT-REQUEST ti-value=1 requested-nsapi=6 requested-pdp-address=ipv4 apn=absent
send ACTIVATE-PDP-CONTEXT-ACCEPT
check bearers=5,6
