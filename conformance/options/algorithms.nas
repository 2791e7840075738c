case 24.301 5.4.3.3, 9.9.3.34 The UE offers and takes only the algorithms that it has

variant snow3g n=1
variant zuc n=3
let has=0
if built snow3g
    if snow3g
        let has=1
    end
end
if built zuc
    if zuc
        let has=1
    end
end
use attaching ue-network-capability.eea$n=$has ue-network-capability.eia$n=$has
use authentication
send SECURITY-MODE-COMMAND algorithms=eea$n,eia2
if $has=1
    expect SECURITY-MODE-COMPLETE
else
    expect SECURITY-MODE-REJECT cause=23|24
end
