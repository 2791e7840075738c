case 24.301 6.6.1.1 An IP connection uses extended options once the network supports and has sent them

vary supported in 0 1

ue extended-options=yes data-off=no
use attaching on A ue-network-capability.epco=1
last ATTACH-REQUEST containing PDN-CONNECTIVITY-REQUEST pco=present epco=absent
use accept-attach eps-network-feature-support.epco=$supported
    containing ACTIVATE-DEFAULT-EPS-BEARER-CONTEXT-REQUEST epco=ps-data-off
user data-off yes
if $supported=1
    expect BEARER-RESOURCE-MODIFICATION-REQUEST pco=absent epco=ps-data-off:0x02
else
    expect BEARER-RESOURCE-MODIFICATION-REQUEST pco=ps-data-off:0x02 epco=absent
end
