case 24.301 4.3.2.2 With no CS fallback, voice centric disables E-UTRA and data centric enables it

variant sms-only accept=additional-update-result=sms-only
variant not-preferred accept=additional-update-result=cs-fallback-not-preferred
variant no-cs-domain accept=cause=18

cell U utran rai=RAI-1 nmo=1
ue mode=cs-ps
if no-cs-domain
    use registered eps-attach-result=eps-only $accept
else
    use registered $accept
end
cells U=suitable
user usage voice=yes
expect ROUTING-AREA-UPDATE-REQUEST on U voice-domain-preference.data-centric=0
use gprs-secure
send ROUTING-AREA-UPDATE-ACCEPT
release
silence 2min
user usage voice=no
expect ROUTING-AREA-UPDATE-REQUEST on U voice-domain-preference.data-centric=1
release
expect EMM:ATTACH-REQUEST on A voice-domain-preference.data-centric=1
