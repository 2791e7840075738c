case 24.301 6.1.4 A new APN-AMBR is the maximum bit rate of its connection's non-GBR PDP contexts

# TS 23.401 annex E. Bearer 7 has no guaranteed bit rate, 8 has one, and 6 is of another connection.
ue rats=eutran,utran
use two-pdns
let old=mbr-ul:64kbps,mbr-dl:384kbps
let voice=traffic-class:conversational,mbr-ul:64kbps,mbr-dl:64kbps,gbr-ul:64kbps,gbr-dl:64kbps
for ebi in 5..6
    send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=$ebi new-qos=traffic-class:background,$old
        apn-ambr=dl:384kbps,ul:64kbps
    expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT
end
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=7 linked-ebi=5 eps-qos=8
    tft=create,1;both;10;protocol:6 negotiated-qos=traffic-class:interactive,$old
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-ACCEPT
send ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-REQUEST ebi=8 linked-ebi=5 eps-qos=1
    tft=create,1;both;11;protocol:17 negotiated-qos=$voice
expect ACTIVATE-DEDICATED-EPS-BEARER-CONTEXT-ACCEPT

send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=7 apn-ambr=dl:100Mbps,ul:50Mbps
expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT
check bearer-5.qos=traffic-class:background,mbr-ul:50Mbps,mbr-dl:100Mbps
check bearer-7.qos=traffic-class:interactive,mbr-ul:50Mbps,mbr-dl:100Mbps
check bearer-8.qos=$voice bearer-6.qos=traffic-class:background,$old

# A QoS in the same message stands as it is given.
send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=5 apn-ambr=dl:128kbps,ul:32kbps
    new-qos=traffic-class:background,mbr-ul:16kbps,mbr-dl:64kbps
expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT
check bearer-5.qos=traffic-class:background,mbr-ul:16kbps,mbr-dl:64kbps
check bearer-7.qos=traffic-class:interactive,mbr-ul:32kbps,mbr-dl:128kbps
