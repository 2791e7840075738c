case 24.301 5.5.2.3.4 After a detach with no cause only a UE in CS/PS mode looks for 2G or 3G

vary mode in ps cs-ps
cell U utran rai=RAI-1
ue mode=$mode
use registered-and-connected
cells U=suitable
send DETACH-REQUEST detach-type=re-attach-not-required cause=absent
expect DETACH-ACCEPT
release
if $mode=ps
    silence
    check cell=A
else
    expect LOCATION-UPDATING-REQUEST on U
    expect GMM:ATTACH-REQUEST on U
end
