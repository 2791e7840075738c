# Roaming in 002-101, and idle on I with GUTI-9 and key set 3. The UE came from V, where it got
# P-TMSI-1 and in CS/PS mode TMSI-1. U is at home. V and U are off, and both have this technology.
param rat mode nmo
param mode in ps cs-ps
param nmo in 1 2
ue mode=$mode rats=eutran,utran,geran
cell V $rat plmn=002-101 lac=1 rac=1 nmo=$nmo
cell U $rat rai=RAI-1 nmo=$nmo
if $mode/$nmo=cs-ps/1
    use gprs-registered-and-connected on V ms-identity=TMSI-1
else
    use gprs-registered-and-connected on V
end
user connect internet
expect ACTIVATE-PDP-CONTEXT-REQUEST
send ACTIVATE-PDP-CONTEXT-ACCEPT
release
cells V=off I=serving
expect TRACKING-AREA-UPDATE-REQUEST
use authentication ksi=3
use security-mode
send TRACKING-AREA-UPDATE-ACCEPT guti=GUTI-9 t3412=1h
expect TRACKING-AREA-UPDATE-COMPLETE
release
