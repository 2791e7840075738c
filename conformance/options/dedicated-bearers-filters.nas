case 24.301 6.4.3.4 Without traffic flow templates, the UE rejects one and keeps nothing of the message

use registered-and-connected containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST
    apn-ambr=dl:1024kbps,ul:64kbps
# a 2: with no TFT, a deletion is not an error.
1  send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=5 tft=0x40
   expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT ebi=5
2  send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=5 tft=create,1;both;11;protocol:6
       apn-ambr=dl:9Mbps,ul:64kbps
if built dedicated-bearers
    expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT ebi=5
    check bearer-5.apn-ambr=dl:9Mbps,ul:64kbps
else
    expect MODIFY-EPS-BEARER-CONTEXT-REJECT ebi=5 pti=0 cause=26 header=ciphered others=absent
    observe no payload
    check bearers=5 bearer-5.apn-ambr=dl:1024kbps,ul:64kbps
end
