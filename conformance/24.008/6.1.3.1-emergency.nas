case 24.008 6.1.3.1 An emergency context has no APN, and only 3G has one

variant utran rat=utran
variant geran rat=geran

cell A $rat rai=RAI-1
use gprs-registered on A
user connect sos emergency=yes
if utran
    use gprs-signalling establishment=emergency-call
    expect ACTIVATE-PDP-CONTEXT-REQUEST request-type=emergency apn=absent
    send ACTIVATE-PDP-CONTEXT-ACCEPT
    check bearer-5.emergency=yes
    user connect emergency=yes
    observe refused connect already-connected
    user allocate-bearer 5 tft=create,1;both;10;protocol:17
    observe refused allocate-bearer not-supported
else
    observe refused connect not-supported
end
silence
