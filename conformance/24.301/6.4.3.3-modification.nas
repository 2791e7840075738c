case 24.301 6.4.3.3 A modification changes what it names, and keeps the bit rates it does not

vary mode in ps cs-ps
ue mode=$mode
use registered-and-connected on A
if built dedicated-bearers
    use dedicated-bearer
    send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=7 tft=add-filters,2;uplink;11;protocol:6
        new-eps-qos=1,mbr-ul:64kbps,mbr-dl:64kbps,gbr-ul:32kbps,gbr-dl:32kbps
    expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT ebi=7 pti=0 header=ciphered others=absent
    observe bearer-modified 7
    send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=7 new-eps-qos=2 tft=delete-filters,1
    expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT ebi=7 pti=0 header=ciphered others=absent
    check bearer-7.eps-qos=2,mbr-ul:64kbps,mbr-dl:64kbps,gbr-ul:32kbps,gbr-dl:32kbps
    send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=5 apn-ambr=dl:9Mbps,ul:64kbps pco=dns-ipv4:9.9.9.9
    expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT ebi=5 pti=0 header=ciphered others=absent
    check bearer-7.dns=9.9.9.9 bearer-7.apn-ambr=dl:9Mbps,ul:64kbps
else
    send MODIFY-EPS-BEARER-CONTEXT-REQUEST ebi=5 apn-ambr=dl:9Mbps,ul:64kbps pco=dns-ipv4:9.9.9.9
    expect MODIFY-EPS-BEARER-CONTEXT-ACCEPT ebi=5 pti=0 header=ciphered others=absent
    check bearer-5.dns=9.9.9.9 bearer-5.apn-ambr=dl:9Mbps,ul:64kbps
end
