case 24.008 9.5 Each SM uplink has the IEs that its clause asks for, and no other

variant utran-normal rat=utran low=no properties=absent
variant geran-low-priority rat=geran low=yes properties=low-priority
usim low-priority=$low
cell A $rat rai=RAI-1
use gprs-registered-and-connected on A

user connect iot
expect ACTIVATE-PDP-CONTEXT-REQUEST ti-value=0 ti-flag=0 requested-nsapi=5 apn=iot pco=present
    request-type=initial-request device-properties=$properties others=absent
send ACTIVATE-PDP-CONTEXT-ACCEPT pco=bearer-control-mode:0x02

user allocate-bearer 5 qos=traffic-class:streaming tft=create,1;both;10;remote-port:554
expect ACTIVATE-SECONDARY-PDP-CONTEXT-REQUEST ti-value=1 ti-flag=0 requested-nsapi=6 linked-ti=0
    tft=create,1;both;10;remote-port:554 device-properties=$properties others=absent
send ACTIVATE-SECONDARY-PDP-CONTEXT-ACCEPT

user modify-bearer 6 qos=mbr-ul:64kbps tft=no-operation,parameter-3:0x01
expect MODIFY-PDP-CONTEXT-REQUEST ti-value=1 requested-new-qos=mbr-ul:64kbps
    new-tft=no-operation,parameter-3:0x01 device-properties=$properties others=absent
send MODIFY-PDP-CONTEXT-ACCEPT

send MODIFY-PDP-CONTEXT-REQUEST
expect MODIFY-PDP-CONTEXT-ACCEPT ti-value=1 others=absent

# Only the default context takes the whole connection with it (6.1.3.4).
user release-bearer 6
expect DEACTIVATE-PDP-CONTEXT-REQUEST ti-value=1 cause=36 others=absent
send DEACTIVATE-PDP-CONTEXT-ACCEPT
user disconnect iot
expect DEACTIVATE-PDP-CONTEXT-REQUEST ti-value=0 cause=36 tear-down-indicator=1 others=absent
send DEACTIVATE-PDP-CONTEXT-REQUEST
expect DEACTIVATE-PDP-CONTEXT-ACCEPT ti-value=0 others=absent
