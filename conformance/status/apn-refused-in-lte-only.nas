case 24.301 6.5.1.4.3 After cause #66 the UE tries the same PLMN in 3G, in manual mode too
vary selection in automatic manual

cell U utran rai=RAI-1 suitable
use attaching on A
if $selection=manual
    user select-manually 001-01
end
use secure
send ATTACH-REJECT cause=19 containing PDN-CONNECTIVITY-REJECT cause=66
release
expect GMM:ATTACH-REQUEST on U
use gprs-accept-attach
release
# With no context to bring along, the stronger LTE cell would only end the registration.
silence 1d
check gprs-status=home cell=U
