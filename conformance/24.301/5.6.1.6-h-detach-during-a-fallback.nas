case 24.301 5.6.1.6 A detach with no re-attach ends a call's fallback, but not an emergency call's

variant re-attach service=call type=re-attach-required
variant call service=call type=re-attach-not-required
variant emergency service=emergency-call type=re-attach-not-required
cell U utran rai=RAI-1
ue mode=cs-ps
use registered
cells U=suitable
user open $service
expect EXTENDED-SERVICE-REQUEST
send DETACH-REQUEST detach-type=$type cause=absent
expect DETACH-ACCEPT
if call
    observe refused open call detached
else
    observe no refused
    if emergency
        expect CM-SERVICE-REQUEST on U cm-service-type=emergency-call
    else
        expect LOCATION-UPDATING-REQUEST on U
    end
    expect GMM:ATTACH-REQUEST on U
end
