case 24.008 6.1.3.7 Extended options in any message of the network show that the gateway has them

variant activation-request
variant secondary-request
variant secondary-reject
variant refused-modification
cell A utran rai=RAI-1
ue extended-options=yes data-off=no
use gprs-attaching on A
use gprs-accept-attach additional-network-feature-support.epco=1
if activation-request
    send REQUEST-PDP-CONTEXT-ACTIVATION ti-value=3 offered-pdp-address=10.0.0.99 apn=push
        epco=ipv4-mtu:0x0578
    expect ACTIVATE-PDP-CONTEXT-REQUEST pco=absent epco=present
else
    user connect iot
    expect ACTIVATE-PDP-CONTEXT-REQUEST pco=present epco=absent
    send ACTIVATE-PDP-CONTEXT-ACCEPT pco=bearer-control-mode:0x02,ps-data-off
    if secondary-request
        send REQUEST-SECONDARY-PDP-CONTEXT-ACTIVATION ti-value=1 linked-ti=0,flag
            tft=create,1;both;10;protocol:17 epco=ipv4-mtu:0x0578
        expect ACTIVATE-SECONDARY-PDP-CONTEXT-REQUEST
        send ACTIVATE-SECONDARY-PDP-CONTEXT-ACCEPT
    else if secondary-reject
        user allocate-bearer 5 tft=create,1;both;10;protocol:17
        expect ACTIVATE-SECONDARY-PDP-CONTEXT-REQUEST
        send ACTIVATE-SECONDARY-PDP-CONTEXT-REJECT cause=31 epco=ipv4-mtu:0x0578
    else
        send MODIFY-PDP-CONTEXT-REQUEST tft=create,1;both;10;protocol:17 epco=ipv4-mtu:0x0578
        expect MODIFY-PDP-CONTEXT-REJECT cause=48
    end
    user data-off yes
    expect MODIFY-PDP-CONTEXT-REQUEST pco=absent epco=ps-data-off:0x02
end
