# The requests on a 2G or 3G cell of a UE that holds no packet identity or key. In operation mode II
# a UE in `cs-ps` mode also updates its location, which is accepted: with a TMSI, that is the IMSI
# attach of a UE just switched on in its own location area. The GPRS attach is left unanswered.
param cell=U mode rat nmo tmsi=none lai=absent cksn=none ...
param mode in ps cs-ps
param rat in utran geran
param nmo in 1 2
if $mode/$nmo=cs-ps/2
    if $tmsi=none
        use location-update-request on $cell rat=$rat
    else
        use location-update-request on $cell rat=$rat type=imsi-attach id=$tmsi lai=$lai cksn=$cksn
    end
    use cs-accept-update
    release cs
end
use gprs-attach-request on $cell mode=$mode nmo=$nmo tmsi=$tmsi lai=$lai $...
