# `attach-request` in either S1 mode. In NB-S1 mode the UE asks for the control plane, offers the
# extended options, and has no voice domain preference (TS 24.301 5.3.15, 5.5.1.2.2).
param s1 ...
param s1 in wb nb
if $s1=nb
    use attach-request voice=absent additional-update-type=preferred-ciot:control-plane
        ue-network-capability.cp-ciot=1 ue-network-capability.epco=1 $...
else
    use attach-request $...
end
