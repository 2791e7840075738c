case 24.301 5.5.2.3.4 After a detach with no cause only a UE in CS/PS mode looks for 2G or 3G

vary mode in ps cs-ps
vary rat in utran geran
vary nmo in 1 2
use known-everywhere mode=$mode rat=$rat nmo=$nmo
use registered-and-connected
cells U=suitable
send DETACH-REQUEST detach-type=re-attach-not-required cause=absent
expect DETACH-ACCEPT
release
# The packet identities are gone. The TMSI stays, but its status is U2.
if $mode=ps
    silence
    check cell=A p-tmsi=none signature=none gprs-update-status=not-updated
else
    if $nmo=2
        use location-update-request rat=$rat type=normal id=TMSI-1 lai=LAI-1 cksn=1
    end
    use gprs-attach-request mode=$mode nmo=$nmo lai=LAI-1 tmsi=TMSI-1 lte=present|absent
end
