# The whole requests of a UE that is not attached: for GPRS, and in CS/PS mode outside operation
# mode I a location update. `cs-id`, `cs-cksn` and `cs-lai` are what the UE holds for that one.
# Further words go to `gprs-attach-request`.
param cell rat mode nmo cs-id=IMSI-1 cs-cksn=none cs-lai=deleted ...
param mode in ps cs-ps
param nmo in 1 2
if $mode/$nmo=cs-ps/2
    use location-update-request on $cell rat=$rat id=$cs-id cksn=$cs-cksn lai=$cs-lai
    use cs-accept-update
    release cs
end
use gprs-attach-request on $cell mode=$mode nmo=$nmo $...
