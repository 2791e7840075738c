case inter-system The USIM says whether a rejected request may be made in 3G, unless the network does (TS 24.301 6.5.1.4.3)

variant allowed retry=yes reject=back-off-timer-value=absent indicator=absent
variant default retry=no reject=back-off-timer-value=absent indicator=0x00
variant timer retry=no reject=back-off-timer-value=1h indicator=absent
variant overruled retry=no reject=back-off-timer-value=1h indicator=0x00

usim sm-retry-in-other-rat=$retry
use on-lte
user connect ims
expect PDN-CONNECTIVITY-REQUEST
send PDN-CONNECTIVITY-REJECT cause=27 $reject re-attempt-indicator=$indicator
use redirect
expect ROUTING-AREA-UPDATE-REQUEST
use accept-rau
user connect ims
if allowed|overruled
    expect ACTIVATE-PDP-CONTEXT-REQUEST
else
    observe refused connect back-off
end
