case 24.008 4.7.5.1.5 b.1 An update is sent again at once only if nothing came before the release

variant nothing wait=0s
variant message wait=15s
use gmm-cells
use gprs-registered-and-connected on A
cells A=suitable B=serving
handover B
expect ROUTING-AREA-UPDATE-REQUEST establishment=none
if message
    send IDENTITY-REQUEST
    expect IDENTITY-RESPONSE
end
release
expect ROUTING-AREA-UPDATE-REQUEST after $wait
