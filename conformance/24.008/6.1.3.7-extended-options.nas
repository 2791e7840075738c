case 24.008 6.1.3.7 A non-IP context uses extended options if the network supports them

vary supported in 0 1

cell A utran rai=RAI-1
ue extended-options=yes
use gprs-attaching on A ms-network-capability.epco=1
use gprs-accept-attach additional-network-feature-support.epco=$supported
user connect nidd pdn-type=non-ip
if $supported=1
    expect ACTIVATE-PDP-CONTEXT-REQUEST pco=absent epco=non-ip-mtu,bearer-control-mode
else
    expect ACTIVATE-PDP-CONTEXT-REQUEST pco=non-ip-mtu,bearer-control-mode epco=absent
end
user connect iot
expect ACTIVATE-PDP-CONTEXT-REQUEST pco=present epco=absent
