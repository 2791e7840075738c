case 24.301 6.5.4.5 a After five unanswered requests a bearer is released locally

variant in-coverage
variant back-to-coverage
vary mode in ps cs-ps
needs bearer-resources
ue mode=$mode
use registered-and-connected on A
use dedicated-bearer
user release-bearer 7
expect BEARER-RESOURCE-MODIFICATION-REQUEST ebi=0 pti!=0|255 header=ciphered others=absent
    eps-bearer-identity-for-packet-filter=7 traffic-flow-aggregate=delete-filters,1 cause=36
    pti=>first
repeat 4
    expect BEARER-RESOURCE-MODIFICATION-REQUEST ebi=0 pti=@first header=ciphered others=absent
        eps-bearer-identity-for-packet-filter=7 traffic-flow-aggregate=delete-filters,1 cause=36
        after 8s
end
if in-coverage
    use update-request on A mode=$mode after 8s
else
    cells A=off
    wait 12s
    check bearers=5
    cells A=serving
    use update-request on A mode=$mode
end
last TRACKING-AREA-UPDATE-REQUEST eps-bearer-context-status=5
