case 24.301 6.4.1.3 The default bearer of an attach, with its address, DNS servers and MTU

use attaching on A containing PDN-CONNECTIVITY-REQUEST ebi=0 request-type=initial-request pdn-type=ipv4v6 apn=absent esm-information-transfer-flag=absent
check T3482=stopped
use secure
send ATTACH-ACCEPT containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST ebi=9 eps-qos=8
    apn=iot.mnc001.mcc001.gprs pdn-address=10.1.2.3 apn-ambr=dl:100Mbps,ul:50Mbps
    pco=dns-ipv4:8.8.8.8,dns-ipv6:2001:db8::53,ipv4-mtu:1400
expect ATTACH-COMPLETE containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-ACCEPT ebi=9 pti=0
observe bearer-activated 9
check bearers=9 bearer-9.apn=iot.mnc001.mcc001.gprs bearer-9.address=10.1.2.3 bearer-9.eps-qos=8
check bearer-9.dns=8.8.8.8,2001:db8::53 bearer-9.mtu=1400 bearer-9.apn-ambr=dl:100Mbps,ul:50Mbps
