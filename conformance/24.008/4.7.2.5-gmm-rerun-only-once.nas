case 24.008 4.7.2.5 What a directed release interrupts is started again only once

variant update
variant service
variant detach
vary low in no yes
use gmm-cells
usim low-priority=$low
use gprs-registered-and-connected on A
if service
    user data
    expect SERVICE-REQUEST
else if detach
    user detach
    expect DETACH-REQUEST
end
release directed-reestablishment
expect ROUTING-AREA-UPDATE-REQUEST
if update
    release directed-reestablishment
    expect ROUTING-AREA-UPDATE-REQUEST after 15s
else if service
    use gmm-accept-update
    expect SERVICE-REQUEST
    release directed-reestablishment
    observe refused data-pending
    expect ROUTING-AREA-UPDATE-REQUEST
    use gmm-accept-update
    silence
else
    use gmm-accept-update
    expect DETACH-REQUEST
    release directed-reestablishment
    check gmm=DEREGISTERED
end
