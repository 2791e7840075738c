# The rest of an attach and the release. In NB-S1 mode the network grants the control plane.
# Fields go to the ATTACH ACCEPT.
param s1 ...
param s1 in wb nb
if $s1=nb
    use accept-attach eps-network-feature-support.cp-ciot=1 $...
else
    use accept-attach $...
    bearers
end
check emm=REGISTERED.NORMAL-SERVICE
release
